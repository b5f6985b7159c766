import { camelCase, capitalized } from '../../names/words';
import { each, quoteAll, when } from '../code';
import { Field } from '../fields';
import { Reference, apiPath, propertyOf, referencesOf, searchedFields } from '../page';
import { EntityTarget, ServerPage, entityImports, otherEntities } from './server-page';

/** `books.controller.ts`: the routes, each behind its permission. */
export function controller(page: ServerPage): string {
  const { names, types, fields } = page;
  const { record, dto, createDto, updateDto, pageDto, query, lookupDto, lookupQuery } = types;
  const dtos = [dto, createDto, updateDto, pageDto, query, lookupDto, lookupQuery].sort();
  const references = referencesOf(page);
  const searchable = searchedFields(page);
  const list = (kept: readonly Field[]): string => quoteAll(kept.map(propertyOf));
  const inject = (target: EntityTarget): string =>
    `@InjectRepository(${target.name}) private readonly ${repositoryOf(target)}: Repository<${target.name}>,`;
  // A reference is loaded, which also proves that it exists for the current tenant.
  const [assign, signature] = references.length
    ? [
        'await this.assign',
        `async assign(record: ${record}, input: ${createDto}): Promise<${record}>`,
      ]
    : ['this.assign', `assign(record: ${record}, input: ${createDto}): ${record}`];

  return `
import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { Authorize } from '@pergola/server/authorization';
import { InjectRepository, Repository } from '@pergola/server/data';
${entityImports(page)}import { ${record} } from './${names.file}';
import { ${dtos.join(', ')} } from './${names.file}.dto';
${when(references.length, `\nconst populate = ${quoteAll(references.map(({ name }) => name))};`)}

@Authorize('${names.plural}')
@Controller('${apiPath(page)}')
export class ${types.controller} {
  constructor(
    @InjectRepository(${record}) private readonly repository: Repository<${record}>,
    ${each(otherEntities(page), inject)}
  ) {}

  @Get()
  @ApiOkResponse({ type: ${pageDto} })
  async getList(@Query() query: ${query}): Promise<${pageDto}> {
    const { totalCount, items } = await this.repository.getPage(query, {
      ${when(searchable.length, `searchable: ${list(searchable)},`)}
      sortable: ${list(fields.filter(({ type }) => type !== 'ref'))},
      filterable: ${list(fields)},
      defaultSorting: 'creationTime desc',
      ${when(references.length, 'populate,')}
    });
    return { totalCount, items: items.map(toDto) };
  }
  ${each(references, (field) => lookup(page, field))}

  @Get(':id')
  @ApiOkResponse({ type: ${dto} })
  async get(@Param('id') id: string): Promise<${dto}> {
    return toDto(await this.repository.get(id${when(references.length, ', { populate }')}));
  }

  @Post()
  @Authorize('${names.plural}.Create')
  @ApiOkResponse({ type: ${dto} })
  async create(@Body() input: ${createDto}): Promise<${dto}> {
    const record = ${assign}(new ${record}(), input);
    return toDto(await this.repository.insert(record, { autoSave: true }));
  }

  @Put(':id')
  @Authorize('${names.plural}.Update')
  @ApiOkResponse({ type: ${dto} })
  async update(@Param('id') id: string, @Body() input: ${updateDto}): Promise<${dto}> {
    const record = ${assign}(await this.repository.get(id), input);
    const { concurrencyStamp } = input;
    return toDto(await this.repository.update(record, { concurrencyStamp, autoSave: true }));
  }

  @Delete(':id')
  @Authorize('${names.plural}.Delete')
  @ApiNoContentResponse()
  async delete(@Param('id') id: string): Promise<void> {
    await this.repository.deleteById(id);
  }

  private ${signature} {
    ${each(fields, (field) => `record.${field.name} = ${fromInput(page, field)};`)}
    return record;
  }
}

function toDto(record: ${record}): ${dto} {
  return {
    id: record.id,
    concurrencyStamp: record.concurrencyStamp,
    ${each(fields, (field) => toOutput(page, field))}
  };
}
`;
}

function lookup(page: ServerPage, field: Reference): string {
  const { lookupDto, lookupQuery } = page.types;
  const target = page.targetOf(field);
  const { name, isText } = target.label;
  return `
  @Get('lookup/${field.name}')
  @ApiOkResponse({ type: [${lookupDto}] })
  async lookUp${capitalized(field.name)}(@Query() { filter, id }: ${lookupQuery}): Promise<${lookupDto}[]> {
    const { items } = await this.${repositoryOf(target)}.getPage(
      { filter, maxResultCount: 50 },
      { where: id ? { id } : {}, ${when(isText, `searchable: ['${name}'],`)} defaultSorting: '${name}' },
    );
    return items.map((item) => ({ key: ${labelOf(target, 'item')}, value: item.id }));
  }`;
}

function fromInput(page: ServerPage, field: Field): string {
  const value = `input.${propertyOf(field)}`;
  const orNull = (code: string): string => (field.optional ? `${value} ? ${code} : null` : code);
  if (field.type === 'ref') {
    return orNull(`await this.${repositoryOf(page.targetOf(field))}.get(${value})`);
  }
  return field.type === 'datetime' ? orNull(`new Date(${value})`) : value;
}

function toOutput(page: ServerPage, field: Field): string {
  const { name, optional } = field;
  const value = `record.${name}`;
  const member = (code: string): string =>
    optional ? `${value}?.${code} ?? null` : `${value}.${code}`;
  if (field.type === 'ref') {
    return `${name}Id: ${member('id')},
      ${name}Name: ${when(optional, `${value} && `)}(${labelOf(page.targetOf(field), value)}),`;
  }
  return `${name}: ${field.type === 'datetime' ? member('toISOString()') : value},`;
}

function labelOf({ label }: EntityTarget, record: string): string {
  const value = `${record}.${label.name}${when(label.optional, " ?? ''")}`;
  return label.isText ? value : `String(${value})`;
}

function repositoryOf({ name, module }: EntityTarget): string {
  return module ? `${camelCase(name)}Repository` : 'repository';
}
