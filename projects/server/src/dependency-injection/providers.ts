import {
  type DynamicModule,
  type FactoryProvider,
  type InjectionToken,
  Module,
  type ModuleMetadata,
  type Provider,
  Scope,
  type Type,
} from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { copyMetadata } from '../internal/wrap-method';
import { exposedTokens, isService, isTransient } from './service';

/** A class with its dependencies resolved, but not yet constructed. */
interface Recipe {
  build(): object;
}

/** Tokens derived from a service's: one marks it as replaceable, one holds its replacement. */
const derived = new Map<InjectionToken, { offer: symbol; replacement: symbol }>();

function derive(token: InjectionToken): { offer: symbol; replacement: symbol } {
  const tokens = derived.get(token) ?? { offer: Symbol(), replacement: Symbol(nameOf(token)) };
  derived.set(token, tokens);
  return tokens;
}

function nameOf(token: InjectionToken): string {
  return typeof token === 'function' ? token.name : String(token);
}

/**
 * Nest cannot swap a provider of another module. So it resolves the dependencies of a stand-in with
 * the class's metadata, and a factory builds the winner: a replaced class is never constructed, and
 * lifecycle hooks run once.
 */
function recipeFor(type: Type): Type<Recipe> {
  class StandIn implements Recipe {
    readonly #args: unknown[];

    constructor(...args: unknown[]) {
      this.#args = args;
    }

    build(): object {
      // The stand-in's own properties are those that Nest injected.
      return Object.assign(new type(...this.#args) as object, this);
    }
  }
  copyMetadata(type, StandIn);
  return Object.defineProperty(StandIn, 'name', { value: type.name });
}

/** The providers that let `tokens` be replaced, and the `inject` list of the candidates. */
function candidates(
  type: Type,
  tokens: readonly InjectionToken[],
): { providers: Provider[]; inject: FactoryProvider['inject'] } {
  const recipe = recipeFor(type);
  return {
    providers: [recipe, ...tokens.map((token) => ({ provide: derive(token).offer, useValue: 1 }))],
    inject: [recipe, ...tokens.map((t) => ({ token: derive(t).replacement, optional: true }))],
  };
}

function choose(own: Recipe, ...replacements: (Recipe | undefined)[]): Recipe {
  return replacements.find(Boolean) ?? own;
}

function provideService(type: Type): Provider[] {
  const tokens = exposedTokens(type);
  const { providers, inject } = candidates(type, tokens);
  const scope = isTransient(type) ? Scope.TRANSIENT : undefined;
  const useFactory = (own: Recipe, ...others: Recipe[]): object => choose(own, ...others).build();
  return [
    ...providers,
    ...tokens.map((provide, index) =>
      index === 0 || scope
        ? { provide, inject, useFactory, scope }
        : { provide, useExisting: tokens[0] },
    ),
  ];
}

/**
 * Providers for services that an app can replace. Pass classes, or a namespace from `import * as`
 * to register each of its `@Service()` classes. The result also serves as a module's `exports`.
 */
export function provideServices(...sources: (Type | Record<string, unknown>)[]): Provider[] {
  const types = sources.flatMap((source) =>
    typeof source === 'function' ? [source] : Object.values(source).filter(isService),
  );
  const unique = [...new Set(types)];
  const owners = new Map<InjectionToken, Type>();
  for (const type of unique) {
    for (const token of exposedTokens(type)) {
      const owner = owners.get(token);
      if (owner) throw new Error(`${owner.name} and ${type.name} both expose ${nameOf(token)}.`);
      owners.set(token, type);
    }
  }
  return unique.flatMap(provideService);
}

@Module({})
class ServiceReplacementModule {}

/**
 * A module that replaces a service everywhere, inside its own module too, under all its tokens.
 * `imports` supplies what the replacement injects. The replacement can be replaced in turn.
 */
export function replaceService<T>(
  token: InjectionToken<T>,
  replacement: Type<NoInfer<T>>,
  options: Pick<ModuleMetadata, 'imports'> = {},
): DynamicModule {
  const { providers, inject } = candidates(replacement, [replacement]);
  const provide = derive(token).replacement;
  return {
    module: ServiceReplacementModule,
    global: true,
    imports: options.imports ?? [],
    providers: [
      ...providers,
      { provide, inject, useFactory: choose },
      {
        provide: Symbol('replacement check'),
        inject: [ModulesContainer],
        useFactory: (modules: ModulesContainer) => checkReplacement(token, modules),
      },
    ],
    exports: [provide],
  };
}

function checkReplacement(token: InjectionToken, modules: ModulesContainer): void {
  const count = (key: symbol): number =>
    [...modules.values()].filter((module) => module.providers.has(key)).length;
  if (count(derive(token).offer) === 0) {
    throw new Error(`Cannot replace ${nameOf(token)}: no module lists it in provideServices().`);
  }
  if (count(derive(token).replacement) > 1) {
    throw new Error(`${nameOf(token)} is replaced twice. Replace the first replacement instead.`);
  }
}
