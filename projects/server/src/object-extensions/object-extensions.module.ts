import { type DynamicModule, Global, Module, Optional } from '@nestjs/common';
import { PermissionChecker } from '../authorization/permissions';
import { ambientUser } from '../current-user/current-user';
import { provideServices } from '../dependency-injection/providers';
import { RequestPipeline, RequestPipelineModule } from '../internal/request-pipeline';
import {
  type ExtensibleType,
  extensions,
  type ObjectExtension,
  type PublishedEntity,
  publishedEntities,
} from './definitions';
import { missingPermissions, ObjectExtensions } from './object-extensions';

const services = provideServices(ObjectExtensions);

/** Provides `ObjectExtensions`. */
@Global()
@Module({ imports: [RequestPipelineModule], providers: services, exports: services })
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

  /** @internal */
  constructor(
    pipeline: RequestPipeline,
    properties: ObjectExtensions,
    @Optional() checker?: PermissionChecker,
  ) {
    const names = properties.getPermissions();
    if (names.length === 0) return;
    if (!checker) throw new Error('An extra property with permissions needs AuthorizationModule.');
    // Throws if one of them is not defined.
    checker.getPossible(names);
    pipeline.onRequest('properties', async () => {
      const granted = ambientUser.value?.id ? await checker.getGranted(names) : [];
      missingPermissions.set(names.filter((name) => !granted.includes(name)));
    });
  }
}
