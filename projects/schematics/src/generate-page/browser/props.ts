import { each, quote, quoteAll, when } from '../code';
import { Field } from '../fields';
import { MAX_LENGTH, Page, propertyOf, referencesOf } from '../page';
import { labelKey } from '../texts';

/** The fields that are columns. A long text would make its row as tall as the screen. */
export function columnsOf({ fields }: Page): readonly Field[] {
  const short = fields.filter(({ type }) => type !== 'text');
  return short.length ? short : fields;
}

/** `book.props.ts`: the columns of the grid and the fields of the form. */
export function props(page: Page): string {
  const { names, types, fields } = page;
  const references = referencesOf(page).map(({ name }) => quote(name));
  const filterBy = `
/** Lets the user filter by the record that a field refers to. */
function filterBy(field: ${references.join(' | ')}): ColumnFilterOptions {
  return {
    field: \`\${field}Id\`,
    options: (filter, get) => get(${types.service}).lookUp(field, { filter }),
    valueLabel: (id, get) => get(${types.service}).lookUp(field, { id }).pipe(map(([found]) => found?.key ?? '')),
  };
}`;

  return `
import { ColumnFilterOptions, EntityProp, FormProp } from '@pergola/components/extensible';
import { AbpValidators } from '@pergola/core';
import { map } from 'rxjs';
import { ${types.record} } from './${names.file}';
import { ${types.service} } from './${names.folder}.service';

${each(fields, (field) => options(page, field))}

/** The columns of the grid. Each one's type decides how it shows, and which filter it gets. */
export const ${names.stem}Columns: EntityProp<${types.record}>[] = [
  ${each(columnsOf(page), (field) => column(page, field))}
];

/** The fields of the form that creates and edits. */
export const ${names.stem}Fields: FormProp<${types.record}>[] = [
  ${each(fields, (field) => formField(page, field))}
];
${when(references.length, filterBy)}
`;
}

function options({ names }: Page, field: Field): string {
  if (field.type === 'enum') {
    const key = `\`${names.plural}::${labelKey(field)}:\${value}\``;
    const choices = quoteAll(field.choices);
    return `const ${field.name}Options = ${choices}.map((value) => ({ key: ${key}, value }));`;
  }
  return when(
    isChoice(field),
    `const ${field.name}Options = [
      { key: 'AbpUi::Yes', value: true },
      { key: 'AbpUi::No', value: false },
    ];`,
  );
}

function column(page: Page, field: Field): string {
  const { name, type } = field;
  if (type !== 'ref') {
    const choices = when(type === 'enum', `enumList: ${name}Options`);
    return `{ ${basics(page, field, type, name)}, sortable: true, ${choices} },`;
  }
  const sortable = when(!page.hasServer, 'sortable: true,');
  return `{ ${basics(page, field, 'string', `${name}Name`)}, ${sortable} filter: filterBy('${name}') },`;
}

function formField(page: Page, field: Field): string {
  const { name, type, optional } = field;
  const validators = [
    when(!optional && type !== 'boolean', 'AbpValidators.required()'),
    type === 'string' || type === 'text'
      ? `AbpValidators.stringLength({ maximumLength: ${MAX_LENGTH[type]} })`
      : '',
  ].filter(Boolean);
  const control = isChoice(field) ? 'enum' : type === 'ref' ? 'typeahead' : type;
  const members = [
    basics(page, field, control, propertyOf(field)),
    when(isChoice(field), `options: () => ${name}Options`),
    when(
      type === 'ref',
      `options: (d, filter) => d.getInjected(${page.types.service}).lookUp(${quote(name)}, { filter }),
       valueLabel: (d) => d.record.${name}Name`,
    ),
    when(validators.length, `validators: () => [${validators.join(', ')}]`),
  ];
  return `{ ${members.filter(Boolean).join(', ')} },`;
}

/** A check box cannot be left unanswered, so an optional boolean is a choice too. */
function isChoice({ type, optional }: Field): boolean {
  return type === 'enum' || (type === 'boolean' && optional);
}

function basics({ names }: Page, field: Field, type: string, property: string): string {
  return `type: '${type}', name: '${property}', displayName: '${names.plural}::${labelKey(field)}'`;
}
