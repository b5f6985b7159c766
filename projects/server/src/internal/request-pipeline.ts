import { Global, Injectable, Module, type OnApplicationBootstrap } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { parse } from 'cookie';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Ambient, captureAmbient, runDetached } from './ambient';
import { toStorable } from './text';

type Step = (request: FastifyRequest, reply: FastifyReply) => void | Promise<void>;

const requestStages = [
  'limit',
  'files',
  'user',
  'bearer',
  'account',
  'claims',
  'audit',
  'tenant',
  'culture',
  'forgery',
  'properties',
] as const;
const responseStages = ['commit', 'account', 'audit'] as const;

/** The errors that the current request or job has met, for its audit record. */
export const failures = new Ambient<Set<unknown>>();

/** Runs the modules' Fastify hooks in a fixed order, whatever the order of their imports. */
@Injectable()
export class RequestPipeline implements OnApplicationBootstrap {
  private readonly requestSteps = new Map<string, Step>();
  private readonly responseSteps = new Map<string, Step>();

  constructor(private readonly host: HttpAdapterHost) {}

  /** The Fastify server, or null in an application context without HTTP. */
  get server(): FastifyInstance | null {
    const adapter = this.host.httpAdapter;
    if (!adapter) return null;
    if (adapter.getType() !== 'fastify') {
      throw new Error('@pergola/server needs Fastify: create the app with a FastifyAdapter.');
    }
    return adapter.getInstance<FastifyInstance>();
  }

  /** Adds a step that runs before the body is read. */
  onRequest(stage: (typeof requestStages)[number], step: Step): void {
    this.requestSteps.set(stage, step);
  }

  /** Adds a step that runs before the first byte of the response. */
  beforeResponse(stage: (typeof responseStages)[number], step: Step): void {
    this.responseSteps.set(stage, step);
  }

  onApplicationBootstrap(): void {
    const before = requestStages.flatMap((stage) => this.requestSteps.get(stage) ?? []);
    const after = responseStages.flatMap((stage) => this.responseSteps.get(stage) ?? []);
    const frames = new WeakMap<FastifyRequest, ReturnType<typeof captureAmbient>>();

    this.server?.addHook('onRequest', (request, reply, done) => {
      // A kept-alive connection could otherwise hand on the previous request's values.
      runDetached(() => {
        frames.set(request, captureAmbient());
        runSteps(before, request, reply).then(() => reply.sent || done(), done);
      });
    });
    this.server?.addHook('onSend', async (request, reply) => {
      await frames.get(request)?.(() => runSteps(after, request, reply));
    });
  }
}

async function runSteps(
  steps: Step[],
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<void> {
  for (const step of steps) {
    if (!reply.sent) await step(request, reply);
  }
}

@Global()
@Module({ providers: [RequestPipeline], exports: [RequestPipeline] })
export class RequestPipelineModule {}

/** Whether the request's method promises to change nothing. */
export function isSafeMethod(request: FastifyRequest): boolean {
  return ['GET', 'HEAD', 'OPTIONS', 'TRACE'].includes(request.method);
}

/** A cookie's decoded value. */
export function readCookie(request: FastifyRequest, name: string): string | undefined {
  const header = request.headers.cookie;
  return header ? parse(header)[name] : undefined;
}

/** The first non-empty text under a name, in any case, in a query, route parameters or headers. */
export function readText(source: unknown, name: string): string | undefined {
  for (const [key, value] of Object.entries(source ?? {})) {
    const first: unknown = Array.isArray(value) ? value[0] : value;
    if (key.toLowerCase() === name && typeof first === 'string' && first) return first;
  }
  return undefined;
}

/** What the logs keep of a request's sender. */
export function describeClient(
  request: FastifyRequest,
): Record<'clientIpAddress' | 'browserInfo' | 'correlationId', string | null> {
  const header = (name: string, maxLength: number): string | null =>
    toStorable(readText(request.headers, name) ?? '', maxLength) || null;
  return {
    clientIpAddress: request.ip,
    browserInfo: header('user-agent', 512),
    correlationId: header('x-correlation-id', 64),
  };
}
