import type { CallHandler, ExecutionContext } from '@nestjs/common';
import { HTTP_CODE_METADATA } from '@nestjs/common/constants';
import type { FastifyReply } from 'fastify';
import { type Observable, tap } from 'rxjs';
import { sendsOwnResponse } from '../internal/route-parameters';

/** Answers 200 with a result, for a creation too, and 204 without, unless the route says otherwise. */
export function withDefaultStatus(
  context: ExecutionContext,
  next: CallHandler,
): Observable<unknown> {
  const hasOwn = Reflect.hasMetadata(HTTP_CODE_METADATA, context.getHandler());
  if (hasOwn || sendsOwnResponse(context)) return next.handle();
  const reply = context.switchToHttp().getResponse<FastifyReply>();
  reply.code(200);
  return next.handle().pipe(
    tap((result) => {
      if (result == null && reply.statusCode === 200) reply.code(204);
    }),
  );
}
