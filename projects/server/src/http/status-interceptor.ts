import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import { HTTP_CODE_METADATA } from '@nestjs/common/constants';
import type { FastifyReply } from 'fastify';
import { type Observable, tap } from 'rxjs';
import { sendsOwnResponse } from '../internal/route-parameters';

/** Answers 200 with a result, for a creation too, and 204 without, unless the route says otherwise. */
@Injectable()
export class StatusInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const handler = context.getHandler();
    const isOwn = Reflect.hasMetadata(HTTP_CODE_METADATA, handler) || sendsOwnResponse(context);
    if (context.getType() !== 'http' || isOwn) return next.handle();
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    reply.code(200);
    return next.handle().pipe(
      tap((result) => {
        if (result == null && reply.statusCode === 200) reply.code(204);
      }),
    );
  }
}
