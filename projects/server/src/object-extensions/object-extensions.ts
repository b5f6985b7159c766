import { Injectable } from '@nestjs/common';
import { ModuleRef, ModulesContainer } from '@nestjs/core';
import type { z } from 'zod';
import { ValidationError, type ValidationFailure } from '../errors/errors';
import { Ambient } from '../internal/ambient';
import { parseWith } from '../internal/zod-errors';
import {
  enumFields,
  type ExtensibleType,
  extensions,
  type ExtraPropertyDefinition,
  type ObjectExtension,
  type ObjectValidator,
  type PublishedEntity,
  publishedEntities,
  schemaOf,
  type ValidationContext,
} from './definitions';
import type { HasExtraProperties } from './extensible-object';

/** Options of {@link ObjectExtensions.map}. */
export interface MappingOptions {
  /** Which side must define a property for it to be copied. Default: `both`. */
  checks?: 'both' | 'source' | 'destination' | 'none';
  /** Properties that are never copied. */
  ignore?: readonly string[];
}

interface Extended {
  properties: Map<string, ExtraPropertyDefinition>;
  validators: ObjectValidator[];
  isUpdate: boolean;
}

/** Those of the properties' permissions that the request's caller lacks. */
export const missingPermissions = new Ambient<readonly string[]>();

/** Whether the current request's DTOs must neither carry nor take the property. */
function isWithheld(side: object, definition: ExtraPropertyDefinition | undefined): boolean {
  const missing = 'isZodDto' in side.constructor ? missingPermissions.value : undefined;
  return Boolean(missing && definition?.permissions?.some((name) => missing.includes(name)));
}

/** Knows the app's extra properties; validates and maps them. */
@Injectable()
export class ObjectExtensions {
  /** @internal */
  readonly published: readonly PublishedEntity[];
  private readonly types = new Map<object, Extended>();
  private readonly schemas = new WeakMap<ExtraPropertyDefinition, z.ZodType>();

  /** @internal */
  constructor(
    modules: ModulesContainer,
    private readonly services: ModuleRef,
  ) {
    for (const [types, extension] of extensions.all(modules)) {
      for (const type of types) this.extend(type, extension);
    }
    this.published = publishedEntities.all(modules);
    for (const entity of this.published) this.extendDtos(entity);
  }

  /**
   * The permissions that guard any property.
   * @internal
   */
  getPermissions(): string[] {
    const all = [...this.types.values()].flatMap(({ properties }) => [...properties.values()]);
    return [...new Set(all.flatMap(({ permissions = [] }) => permissions))];
  }

  /** The extra properties that are defined for a class. */
  getProperties(type: ExtensibleType): ReadonlyMap<string, ExtraPropertyDefinition> {
    return this.types.get(type)?.properties ?? new Map();
  }

  /** Throws a `ValidationError` unless the object keeps the rules defined for its class. */
  async validate(object: Partial<HasExtraProperties>): Promise<void> {
    const extended = this.types.get(object.constructor);
    if (!extended) return;
    const values = (object.extraProperties ??= {});
    const context = { object: object as HasExtraProperties, services: this.services };
    const failures: ValidationFailure[] = [];
    for (const [name, definition] of extended.properties) {
      if (isWithheld(object, definition)) {
        delete values[name];
        continue;
      }
      const isGiven = Object.hasOwn(values, name);
      if (!isGiven && extended.isUpdate) continue;
      const value = isGiven ? values[name] : definition.defaultValue;
      failures.push(...(await this.check(name, definition, value ?? null, context)));
    }
    // Object validators may rely on each property being of its type.
    for (const validator of failures.length ? [] : extended.validators) {
      failures.push(...(await validator(context)));
    }
    if (failures.length) throw new ValidationError(failures);
  }

  /** Copies the extra properties that pass the checks. Returns the destination. */
  map<D extends Partial<HasExtraProperties>>(
    source: Partial<HasExtraProperties>,
    destination: D,
    options: MappingOptions = {},
  ): D {
    const { checks = 'both', ignore = [] } = options;
    const [from, to] = [source, destination].map((side) => this.types.get(side.constructor));
    const copied = Object.entries(source.extraProperties ?? {}).filter(([name]) => {
      if (ignore.includes(name)) return false;
      const pair = [from?.properties.get(name), to?.properties.get(name)];
      if (isWithheld(source, pair[0] ?? pair[1]) || isWithheld(destination, pair[1] ?? pair[0]))
        return false;
      if (checks !== 'both') return checks === 'none' || pair[checks === 'source' ? 0 : 1];
      return pair.every(Boolean) || pair.some((side) => side?.checkPairOnMapping === false);
    });
    destination.extraProperties = {
      ...destination.extraProperties,
      ...(copied.length > 0 && structuredClone(Object.fromEntries(copied))),
    };
    return destination;
  }

  private async check(
    name: string,
    definition: ExtraPropertyDefinition,
    value: unknown,
    context: ValidationContext,
  ): Promise<ValidationFailure[]> {
    const isBlank = value === null || (typeof value === 'string' && value.trim() === '');
    // A cleared text field sends '', which for an optional property means no value.
    const isAbsent = value === null || (value === '' && definition.type === 'string');
    if (definition.required || !isAbsent) {
      const schema = this.schemas.get(definition) ?? schemaOf(definition);
      this.schemas.set(definition, schema);
      const checked = definition.required && isBlank ? null : value;
      const { failures } = await parseWith(schema, checked, [name]);
      if (failures) return failures;
    }
    const failures: ValidationFailure[] = [];
    for (const validator of definition.validators ?? []) {
      const message = await validator(value, context);
      if (message) failures.push({ message, members: [name] });
    }
    return failures;
  }

  private extend(type: ExtensibleType, extension: ObjectExtension): Extended {
    const extended: Extended = this.types.get(type) ?? {
      properties: new Map(),
      validators: [],
      isUpdate: false,
    };
    this.types.set(type, extended);
    extended.validators.push(...(extension.validators ?? []));
    for (const [name, update] of Object.entries(extension.properties ?? {})) {
      const earlier = extended.properties.get(name);
      const validators = [...(earlier?.validators ?? []), ...(update.validators ?? [])];
      const definition = { ...earlier, ...update, validators };
      checkDefinition(`${type.name}.${name}`, definition);
      extended.properties.set(name, definition);
      if (definition.lookup) extended.properties.set(`${name}_Text`, labelOf(definition));
    }
    return extended;
  }

  private extendDtos({ entity, get = [], create = [], update = [] }: PublishedEntity): void {
    const { properties, validators } = this.extend(entity, {});
    const share = (type: ExtensibleType, flag: 'onGet' | 'onCreate' | 'onUpdate'): Extended => {
      const available = [...properties].filter(([, { api }]) => api?.[flag] !== false);
      return this.extend(type, { properties: Object.fromEntries(available), validators });
    };
    for (const type of get) share(type, 'onGet');
    for (const type of create) share(type, 'onCreate');
    for (const type of update) share(type, 'onUpdate').isUpdate = true;
  }
}

/** The property that keeps a lookup's chosen label. Forms fill it along with the value. */
function labelOf({ api, permissions }: ExtraPropertyDefinition): ExtraPropertyDefinition {
  const ui = { onTable: false, onCreateForm: false, onEditForm: false };
  return { type: 'string', maxLength: 512, api, permissions, ui };
}

function checkDefinition(name: string, definition: ExtraPropertyDefinition): void {
  const { type, defaultValue, api, checkPairOnMapping } = definition;
  if (type === 'enum' && enumFields(definition).length === 0) {
    throw new Error(`The extra property ${name} needs an enum with numeric members.`);
  }
  if (defaultValue !== undefined && !schemaOf(definition).safeParse(defaultValue).success) {
    throw new Error(`The default value of the extra property ${name} breaks its own rules.`);
  }
  if (checkPairOnMapping === false && Object.values(api ?? {}).includes(false)) {
    throw new Error(`Without the pair check, mapping would ignore the api option of ${name}.`);
  }
}
