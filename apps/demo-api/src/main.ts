import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { serveOpenApi } from '@pergola/server/http';
import { AppModule } from './app.module';

async function main(): Promise<void> {
  const port = process.env['PORT'] || '3000';
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new Error(`PORT must be a number from 0 to 65535, not "${port}".`);
  }
  const root = AppModule.forRoot(process.env);
  // Fastify's defaults would refuse a long address in a path, and wait for a body without end.
  const adapter = new FastifyAdapter({
    routerOptions: { maxParamLength: 256 },
    requestTimeout: 300_000,
  });
  const app = await NestFactory.create(root, adapter, { logger: ['error', 'warn'] });
  serveOpenApi(app, { title: 'Pergola sample API', version: '1' });
  app.enableShutdownHooks();
  // Loopback only: in development mode, any caller can ask for the administrator's password.
  await app.listen(Number(port), '127.0.0.1');
  console.log(`The sample API listens on ${await app.getUrl()}`);
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
});
