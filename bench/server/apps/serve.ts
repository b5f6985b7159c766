import type { Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';

/** What the benchmark tells a server, as its one argument. */
export const config = JSON.parse(process.argv[2]) as {
  url?: string;
  sqliteFile: string;
  folder: string;
  password: string;
  users?: number;
  isAudited?: boolean;
  isTuned?: boolean;
};

/** Tells the benchmark where the server is, and from then on its memory when asked. */
export function announce(origin: string): void {
  process.on('message', () =>
    process.send?.({ now: process.memoryUsage.rss(), peak: process.resourceUsage().maxRSS * 1024 }),
  );
  process.on('disconnect', () => process.exit());
  process.send?.(origin);
}

export async function serve(module: Type): Promise<void> {
  const app = await NestFactory.create(module, new FastifyAdapter(), { logger: ['error'] });
  await app.listen(0, '127.0.0.1');
  announce(await app.getUrl());
}
