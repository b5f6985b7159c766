import { Inject } from '@nestjs/common';
import { changeMethods, type Method, unwrapMethod, wrapMethod } from '../../internal/wrap-method';
import { UnitOfWorkManager } from './manager';
import type { UnitOfWorkOptions } from './options';

export const UNIT_OPTIONS = Symbol('unit of work options');
const MANAGER = Symbol('unit of work manager');

/**
 * Runs a method of an injected class, or each `async` method that a class declares, in a unit of
 * work. On a route, the options shape the request's own unit.
 */
export function UnitOfWork(options: UnitOfWorkOptions = {}): ClassDecorator & MethodDecorator {
  return (target: object, _key?: string | symbol, descriptor?: PropertyDescriptor) => {
    const prototype = descriptor ? target : (target as { prototype: object }).prototype;
    Inject(UnitOfWorkManager)(prototype, MANAGER);
    if (descriptor) return wrapInUnit(descriptor, options);
    Reflect.defineMetadata(UNIT_OPTIONS, options, target);
    changeMethods(prototype, (_name, method) => {
      const isAsync = unwrapMethod(method.value as Method).constructor.name === 'AsyncFunction';
      if (isAsync && !Reflect.hasMetadata(UNIT_OPTIONS, method.value as object)) {
        wrapInUnit(method, options);
      }
    });
  };
}

function wrapInUnit(descriptor: PropertyDescriptor, options: UnitOfWorkOptions): void {
  wrapMethod(
    descriptor,
    (inner) =>
      async function (...args) {
        const manager = Reflect.get(this, MANAGER) as UnitOfWorkManager | undefined;
        if (!manager)
          throw new Error(`@UnitOfWork() needs Nest to create ${this.constructor.name}.`);
        return manager.run(() => inner.apply(this, args), options);
      },
  );
  Reflect.defineMetadata(UNIT_OPTIONS, options, descriptor.value as object);
}
