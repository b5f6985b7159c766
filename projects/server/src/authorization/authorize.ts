import { type CanActivate, type ExecutionContext, Injectable, SetMetadata } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { Slot } from '../internal/slot';
import { PermissionChecker } from './permissions';

/** Options of `AuthorizationModule`. */
export interface AuthorizationOptions {
  /** Whether routes without `@Authorize` or `@AllowAnonymous` need a sign-in. Default: false, but true with `IdentityModule`. */
  denyByDefault?: boolean;
}

export const authorizationOptions = new Slot<AuthorizationOptions>('AuthorizationModule.forRoot()');

/** Filled by a module that brings sign-in, and so changes the default. */
export const deniesByDefault = new Slot<true>('deny by default');

const REQUIRED = Symbol('required permissions');
const ANONYMOUS = Symbol('anonymous');

function requiredBy(target: object): string[] | undefined {
  return Reflect.getMetadata(REQUIRED, target) as string[] | undefined;
}

/** Requires a signed-in user with all these permissions. Those of controller and route add up. */
export function Authorize(...permissions: string[]): ClassDecorator & MethodDecorator {
  return (target: object, _key?: string | symbol, descriptor?: PropertyDescriptor) => {
    const holder = (descriptor?.value as object | undefined) ?? target;
    Reflect.defineMetadata(REQUIRED, [...(requiredBy(holder) ?? []), ...permissions], holder);
  };
}

/** Opens a route, or those routes of a controller that have no `@Authorize`, to everyone. */
export function AllowAnonymous(): ClassDecorator & MethodDecorator {
  return SetMetadata(ANONYMOUS, true);
}

@Injectable()
export class AuthorizationGuard implements CanActivate {
  private readonly denyByDefault: boolean;

  constructor(
    modules: ModulesContainer,
    private readonly checker: PermissionChecker,
  ) {
    this.denyByDefault =
      authorizationOptions.one(modules)?.denyByDefault ?? deniesByDefault.all(modules).length > 0;
  }

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const [route, controller] = [context.getHandler(), context.getClass()];
    const [own, shared] = [requiredBy(route), requiredBy(controller)];
    if (!own && Reflect.hasMetadata(ANONYMOUS, route)) return true;
    if (own || shared || (this.denyByDefault && !Reflect.hasMetadata(ANONYMOUS, controller))) {
      await this.checker.check(...(shared ?? []), ...(own ?? []));
    }
    return true;
  }
}
