export type {
  ExtensibleType,
  ExtraPropertyDefinition,
  ExtraPropertyLookup,
  ObjectExtension,
  ObjectValidator,
  PropertyValidator,
  PublishedEntity,
  ValidationContext,
} from './definitions';
export { ExtensibleObject, type HasExtraProperties } from './extensible-object';
export { type MappingOptions, ObjectExtensions } from './object-extensions';
export { ObjectExtensionsModule } from './object-extensions.module';
