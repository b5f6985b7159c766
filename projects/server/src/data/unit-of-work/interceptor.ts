import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import { SSE_METADATA } from '@nestjs/common/constants';
import { Reflector } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import { defer, lastValueFrom, type Observable } from 'rxjs';
import { isSafeMethod, RequestPipeline } from '../../internal/request-pipeline';
import { UNIT_OPTIONS } from './decorator';
import { UnitOfWorkManager } from './manager';
import type { ActiveUnitOfWork, UnitOfWorkOptions } from './options';

/** Gives each request a unit of work that ends before the first byte of the response. */
@Injectable()
export class UnitOfWorkInterceptor implements NestInterceptor {
  /** The units of requests whose handlers are still running. */
  private readonly running = new WeakMap<FastifyRequest, ActiveUnitOfWork>();

  constructor(
    private readonly units: UnitOfWorkManager,
    private readonly reflector: Reflector,
    pipeline: RequestPipeline,
  ) {
    // For handlers that send the response themselves, through @Res().
    pipeline.beforeResponse('commit', async (request, reply) => {
      const unit = this.running.get(request);
      this.running.delete(request);
      await (reply.statusCode < 400 ? unit?.complete() : unit?.rollback());
    });
  }

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const targets = [context.getHandler(), context.getClass()];
    // An event stream has no end to commit at.
    if (context.getType() !== 'http' || Reflect.hasMetadata(SSE_METADATA, targets[0])) {
      return next.handle();
    }
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const own = this.reflector.getAllAndOverride<UnitOfWorkOptions | undefined>(
      UNIT_OPTIONS,
      targets,
    );
    const isTransactional =
      own?.isTransactional ?? this.units.isTransactionalByDefault(isSafeMethod(request));
    const handle = (unit: ActiveUnitOfWork): Promise<unknown> => {
      this.running.set(request, unit);
      return lastValueFrom(next.handle(), { defaultValue: undefined });
    };
    return defer(() => this.units.run(handle, { ...own, isTransactional }));
  }
}
