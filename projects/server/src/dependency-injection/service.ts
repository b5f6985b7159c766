import { Injectable, type InjectionToken, Scope, type Type } from '@nestjs/common';

/** How a class is registered by `provideServices`. */
export interface ServiceOptions {
  /** One instance for the app (the default), for each request, or for each consumer. */
  lifetime?: 'singleton' | 'scoped' | 'transient';
  /**
   * The tokens to inject it by. Default: the class, and each base class whose name ends its own,
   * so `TaxCalculator extends Calculator` is also the `Calculator`.
   */
  exposes?: readonly InjectionToken[];
}

const scopes = { singleton: Scope.DEFAULT, scoped: Scope.REQUEST, transient: Scope.TRANSIENT };
const services = new WeakMap<object, ServiceOptions>();

/** Marks a class as injectable, and as one that `provideServices` picks up. */
export function Service(options: ServiceOptions = {}): ClassDecorator {
  return (type) => {
    if (options.exposes?.length === 0) throw new Error(`${type.name} exposes no token.`);
    services.set(type, options);
    Injectable({ scope: scopes[options.lifetime ?? 'singleton'] })(type);
  };
}

export function isService(value: unknown): value is Type {
  return typeof value === 'function' && services.has(value);
}

export function isTransient(type: Type): boolean {
  return services.get(type)?.lifetime === 'transient';
}

export function exposedTokens(type: Type): readonly InjectionToken[] {
  const chosen = services.get(type)?.exposes;
  if (chosen) return chosen;
  const tokens = [type];
  let base = Object.getPrototypeOf(type) as Type;
  for (; base !== Function.prototype; base = Object.getPrototypeOf(base) as Type) {
    if (base.name && type.name.endsWith(base.name)) tokens.push(base);
  }
  return tokens;
}
