import type { ExecutionContext, Type } from '@nestjs/common';
import { RESPONSE_PASSTHROUGH_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum';

function findParameter(
  context: ExecutionContext,
  kind: RouteParamtypes,
): { index: number } | undefined {
  const all = Reflect.getMetadata(
    ROUTE_ARGS_METADATA,
    context.getClass(),
    context.getHandler().name,
  ) as Record<string, { index: number; data?: unknown }> | undefined;
  return Object.entries(all ?? {}).find(
    ([key, { data }]) => key.startsWith(`${kind}:`) && !data,
  )?.[1];
}

/** Whether the route takes `@Res()` without `passthrough`. */
export function sendsOwnResponse(context: ExecutionContext): boolean {
  return (
    findParameter(context, RouteParamtypes.RESPONSE) !== undefined &&
    !Reflect.getMetadata(
      RESPONSE_PASSTHROUGH_METADATA,
      context.getClass(),
      context.getHandler().name,
    )
  );
}

/** The class of the route's `@Body()` parameter. */
export function bodyType(context: ExecutionContext): Type | undefined {
  const body = findParameter(context, RouteParamtypes.BODY);
  const prototype = context.getClass().prototype as object;
  const types = Reflect.getMetadata('design:paramtypes', prototype, context.getHandler().name) as
    Type[] | undefined;
  return body && types?.[body.index];
}
