import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  StreamableFile,
} from '@nestjs/common';
import { SSE_METADATA } from '@nestjs/common/constants';
import { Reflector } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import { Readable } from 'node:stream';
import { defer, lastValueFrom, type Observable } from 'rxjs';
import { RequestPipeline } from '../../internal/request-pipeline';
import { isSafeMethod } from '../../internal/request-reading';
import { UNIT_OPTIONS } from './decorator';
import { UnitOfWorkManager } from './manager';
import type { ActiveUnitOfWork, UnitOfWorkOptions } from './options';

/** Gives each request a unit of work that ends before the first byte of the response. */
@Injectable()
export class RequestUnits {
  /** The units of requests whose handlers are still running. */
  private readonly running = new WeakMap<FastifyRequest, ActiveUnitOfWork>();

  constructor(
    private readonly units: UnitOfWorkManager,
    private readonly reflector: Reflector,
    pipeline: RequestPipeline,
  ) {
    pipeline.aroundHandler('unit', (context, next) => this.run(context, next));
    // For handlers that send the response themselves, through @Res().
    pipeline.beforeResponse('commit', async (request, reply) => {
      const unit = this.running.get(request);
      this.running.delete(request);
      await (reply.statusCode < 400 ? unit?.complete() : unit?.rollback());
    });
  }

  private run(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const targets = [context.getHandler(), context.getClass()];
    // An event stream has no end to commit at.
    if (Reflect.hasMetadata(SSE_METADATA, targets[0])) {
      return next.handle();
    }
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const own = this.reflector.getAllAndOverride<UnitOfWorkOptions | undefined>(
      UNIT_OPTIONS,
      targets,
    );
    const isTransactional =
      own?.isTransactional ?? this.units.isTransactionalByDefault(isSafeMethod(request));
    let result: unknown;
    const handle = async (unit: ActiveUnitOfWork): Promise<unknown> => {
      this.running.set(request, unit);
      return (result = await lastValueFrom(next.handle(), { defaultValue: undefined }));
    };
    const fail = (error: unknown): never => {
      // After a failed commit, nothing else would close what the stream reads from.
      const stream = result instanceof StreamableFile ? result.getStream() : result;
      if (stream instanceof Readable) stream.destroy();
      throw error;
    };
    return defer(() => this.units.run(handle, { ...own, isTransactional }).catch(fail));
  }
}
