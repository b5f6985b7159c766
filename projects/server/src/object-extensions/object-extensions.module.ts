import { type DynamicModule, Global, Module } from '@nestjs/common';
import { provideServices } from '../dependency-injection/providers';
import {
  type ExtensibleType,
  extensions,
  type ObjectExtension,
  type PublishedEntity,
  publishedEntities,
} from './definitions';
import { ObjectExtensions } from './object-extensions';

const services = provideServices(ObjectExtensions);

/** Provides `ObjectExtensions`. */
@Global()
@Module({ providers: services, exports: services })
export class ObjectExtensionsModule {
  /** Adds properties and validators to one class or several. */
  static extend(
    types: ExtensibleType | readonly ExtensibleType[],
    extension: ObjectExtension,
  ): DynamicModule {
    return extensions.fill(ObjectExtensionsModule, [[types].flat(), extension]);
  }

  /** Ties an entity to its DTOs, and lists it in the application configuration. */
  static publish(entity: PublishedEntity): DynamicModule {
    return publishedEntities.fill(ObjectExtensionsModule, entity);
  }
}
