import {
  enumFields,
  type ExtraPropertyDefinition,
  type ExtraPropertyLookup,
} from '../object-extensions/definitions';
import type { ObjectExtensions } from '../object-extensions/object-extensions';

/** The .NET name and the simple name that clients know each type by. */
const typeNames = {
  string: ['System.String', 'string'],
  number: ['System.Double', 'number'],
  integer: ['System.Int32', 'number'],
  boolean: ['System.Boolean', 'boolean'],
  date: ['System.DateOnly', 'date'],
  datetime: ['System.DateTime', 'datetime'],
} as const;

/** The protocol's `objectExtensions`. */
export function describeExtensions(extensions: ObjectExtensions): object {
  const modules: Record<string, { entities: Record<string, object>; configuration: object }> = {};
  const enums: Record<string, object> = {};
  for (const { module, name, entity } of extensions.published) {
    const properties: Record<string, object> = {};
    for (const [property, definition] of extensions.getProperties(entity)) {
      properties[property] = describeProperty(definition);
      if (!definition.enum) continue;
      const { localizationResource = null } = definition.enum;
      enums[definition.enum.name] = { fields: enumFields(definition), localizationResource };
    }
    modules[module] ??= { entities: {}, configuration: {} };
    modules[module].entities[name] = { properties, configuration: {} };
  }
  return { modules, enums };
}

function describeProperty(definition: ExtraPropertyDefinition): object {
  const { onGet = true, onCreate = true, onUpdate = true } = definition.api ?? {};
  const { onTable = onGet, onCreateForm = onCreate, onEditForm = onUpdate } = definition.ui ?? {};
  const [name, resource] = definition.displayName?.split('::').reverse() ?? [];
  const permissionNames = definition.permissions ?? [];
  const noFeatures = { features: [], requiresAll: false };
  return {
    ...describeType(definition),
    displayName: name ? { name, resource: resource || null } : null,
    api: {
      onGet: { isAvailable: onGet },
      onCreate: { isAvailable: onCreate },
      onUpdate: { isAvailable: onUpdate },
    },
    ui: {
      onTable: { isVisible: onTable },
      onCreateForm: { isVisible: onCreateForm },
      onEditForm: { isVisible: onEditForm },
      lookup: describeLookup(definition),
    },
    policy: {
      globalFeatures: noFeatures,
      features: noFeatures,
      permissions: { permissionNames, requiresAll: permissionNames.length > 0 },
    },
    attributes: describeAttributes(definition),
    configuration: definition.configuration ?? {},
    defaultValue: definition.defaultValue ?? null,
  };
}

function describeLookup({ lookup }: ExtraPropertyDefinition): object {
  const field = (name: keyof ExtraPropertyLookup, usual: string): string | null =>
    lookup ? (lookup[name] ?? usual) : null;
  return {
    url: lookup?.url ?? null,
    resultListPropertyName: field('resultListPropertyName', 'items'),
    displayPropertyName: field('displayPropertyName', 'text'),
    valuePropertyName: field('valuePropertyName', 'id'),
    filterParamName: field('filterParamName', 'filter'),
  };
}

function describeType(definition: ExtraPropertyDefinition): { type?: string; typeSimple: string } {
  if (definition.type === 'enum') return { type: definition.enum?.name, typeSimple: 'enum' };
  const [type, simple] = typeNames[definition.type];
  const mark = definition.required || simple === 'string' ? '' : '?';
  return { type: type + mark, typeSimple: simple.startsWith('date') ? simple : simple + mark };
}

function describeAttributes(definition: ExtraPropertyDefinition): object[] {
  const { required, minLength, maxLength, min, max, pattern, format } = definition;
  const attributes = {
    required: required && { allowEmptyStrings: false },
    stringLength: (minLength ?? maxLength) !== undefined && {
      maximumLength: maxLength ?? 2_147_483_647,
      minimumLength: minLength ?? 0,
    },
    range: (min ?? max) !== undefined && {
      minimum: min ?? -Number.MAX_VALUE,
      maximum: max ?? Number.MAX_VALUE,
      minimumIsExclusive: false,
      maximumIsExclusive: false,
    },
    regularExpression: pattern && { pattern: pattern.source },
    enumDataType: definition.enum && { enumType: definition.enum.name },
    emailAddress: format === 'email' && {},
    url: format === 'url' && {},
  };
  return Object.entries(attributes).flatMap(([typeSimple, config]) =>
    config ? [{ typeSimple, config }] : [],
  );
}
