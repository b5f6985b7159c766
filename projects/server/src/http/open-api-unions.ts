import type { INestApplication } from '@nestjs/common';
import { MetadataScanner, ModulesContainer } from '@nestjs/core';
import type { OpenAPIObject } from '@nestjs/swagger';
import { cleanupOpenApiDoc } from 'nestjs-zod';
import { isZodDto, type ZodDto } from 'nestjs-zod/dto';
import { z } from 'zod';

// From 4.5 on, Zod describes a union of plain types, such as `z.string().nullable()`, by a list:
// `type: ['string', 'null']`. OpenAPI 3.0 has no such lists, and `@nestjs/swagger` reads one on a
// DTO's own field as an array of the first type. See github.com/BenLorantfy/nestjs-zod/issues/473.

/** `DECORATORS.API_RESPONSE`, which older versions of `@nestjs/swagger` do not export. */
const RESPONSES = 'swagger/apiResponse';

type Schema = Record<string, unknown>;

interface Route {
  operationId: string;
  parameters: ZodDto[];
  responses: ZodDto[];
}

/** Does the work of `cleanupOpenApiDoc`, and describes such unions from the routes' own DTOs. */
export function cleanUpDocument(app: INestApplication, document: OpenAPIObject): OpenAPIObject {
  const routes = routesOf(app);
  // The library's clean-up renames schemas, and drops the types of such parameters: hence the order.
  restoreInSchemas(document, routes);
  const cleaned = cleanupOpenApiDoc(document);
  restoreInParameters(cleaned, routes);
  return withoutTypeLists(cleaned);
}

function restoreInSchemas({ components }: OpenAPIObject, routes: readonly Route[]): void {
  for (const dto of new Set(routes.flatMap((route) => [...route.parameters, ...route.responses]))) {
    const schema = components?.schemas?.[dto.name] as { properties?: Schema } | undefined;
    for (const [field, types] of typeListsOf(dto)) restore(schema?.properties?.[field], types);
  }
}

function restoreInParameters({ paths }: OpenAPIObject, routes: readonly Route[]): void {
  const operations = Object.values(paths).flatMap(
    (path) => Object.values(path) as { operationId?: string; parameters?: Schema[] }[],
  );
  for (const route of routes) {
    const operation = operations.find(({ operationId }) => operationId === route.operationId);
    for (const [field, types] of route.parameters.flatMap(typeListsOf)) {
      const parameter = operation?.parameters?.find((each) => each['name'] === field);
      if (parameter?.['in'] === 'query') restore(parameter['schema'], types);
    }
  }
}

/** The document with each list of types in the form that OpenAPI 3.0 has for it. */
function withoutTypeLists(document: OpenAPIObject): OpenAPIObject {
  return JSON.parse(JSON.stringify(document), (_key, node: Schema | null) => {
    if (!isTypeList(node?.['type'])) return node;
    const { type, ...rest } = node;
    const nullable = type.includes('null') ? { nullable: true } : {};
    const choices = type
      .filter((each) => each !== 'null')
      .map((one) => ({ type: one, ...nullable }));
    return choices.length === 1 ? { ...rest, ...choices[0] } : { ...rest, anyOf: choices };
  }) as OpenAPIObject;
}

function isTypeList(type: unknown): type is string[] {
  const plain = /^(string|number|integer|boolean|null)$/;
  return Array.isArray(type) && type.length > 1 && type.every((each) => plain.test(each));
}

function restore(described: unknown, types: string[]): void {
  const schema = described as Schema | undefined;
  if (!schema || (schema['type'] ?? 'array') !== 'array') return;
  schema['type'] = types;
  delete schema['items'];
}

function typeListsOf(dto: ZodDto): [field: string, types: string[]][] {
  if (!('_zod' in dto.schema)) return [];
  const { properties = {} } = z.toJSONSchema(dto.schema as unknown as z.ZodType, {
    io: dto.name.endsWith('_Output') ? 'output' : 'input',
    unrepresentable: 'any',
  });
  return Object.entries(properties).flatMap(([field, property]): [string, string[]][] => {
    const { type } = property as Schema;
    return isTypeList(type) ? [[field, type]] : [];
  });
}

function routesOf(app: INestApplication): Route[] {
  const scanner = new MetadataScanner();
  const controllers = [...app.get(ModulesContainer).values()].flatMap((module) =>
    [...module.controllers.values()].flatMap(({ metatype }) => metatype ?? []),
  );
  return controllers.flatMap((controller) => {
    const prototype = controller.prototype as Record<string, object>;
    return scanner.getAllMethodNames(prototype).map((method) => ({
      operationId: `${controller.name}_${method}`,
      parameters: dtosAmong(Reflect.getMetadata('design:paramtypes', prototype, method) ?? []),
      responses: [controller, prototype[method]].flatMap((target) =>
        dtosAmong(
          Object.values<Schema>(Reflect.getMetadata(RESPONSES, target) ?? {}).map(
            ({ type }) => type,
          ),
        ),
      ),
    }));
  });
}

function dtosAmong(types: readonly unknown[]): ZodDto[] {
  return types.filter((type) => isZodDto(type));
}
