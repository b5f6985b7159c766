import { type DynamicModule, Module, type Provider, type Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';

@Module({})
class PergolaOptionsModule {}

/**
 * Carries values from `forRoot` and `forFeature` calls to a module. The module itself stays static,
 * so however many others import it, an app has one instance of it.
 */
export class Slot<T> {
  private readonly token: symbol;

  constructor(private readonly name: string) {
    this.token = Symbol(name);
  }

  /** A module that imports `host`, puts `value` in this slot and exports `shared`. */
  fill(host: Type, value: T, shared: Provider[] = []): DynamicModule {
    return {
      module: PergolaOptionsModule,
      imports: [host],
      providers: [{ provide: this.token, useValue: { value } }, ...shared],
      exports: shared,
    };
  }

  /** The app's values, in the order of its imports, depth first. */
  all(modules: ModulesContainer): T[] {
    return [...modules.values()].flatMap((module) => {
      const box = module.providers.get(this.token)?.instance as { value: T } | undefined;
      return box ? [box.value] : [];
    });
  }

  /** The app's only value, if it has one. */
  one(modules: ModulesContainer): T | undefined {
    const values = this.all(modules);
    if (values.length > 1) throw new Error(`${this.name} is imported more than once.`);
    return values[0];
  }
}

/** Indexes definitions by name, and refuses a name that is used twice. */
export function indexByName<T extends { name: string }>(kind: string, items: T[]): Map<string, T> {
  const index = new Map<string, T>();
  for (const item of items) {
    if (index.has(item.name)) throw new Error(`The ${kind} "${item.name}" is defined twice.`);
    index.set(item.name, item);
  }
  return index;
}
