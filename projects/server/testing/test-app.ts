import { Injectable, Module, type ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { PermissionStore } from '@pergola/server/authorization';
import { Authenticator, CurrentUser, type Principal } from '@pergola/server/current-user';
import { replaceService } from '@pergola/server/dependency-injection';
import type { FastifyRequest } from 'fastify';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export type TestApp = NestFastifyApplication;

export const tenantA = { id: 'aaaaaaaa-0000-4000-8000-000000000000', name: 'Acme' };
export const tenantB = { id: 'bbbbbbbb-0000-4000-8000-000000000000', name: 'Bolt' };

const cleanups: (() => unknown)[] = [];

/** Runs after the test, latest first. */
export function afterTest(cleanup: () => unknown): void {
  cleanups.push(cleanup);
}

export async function cleanUp(): Promise<void> {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
}

/** A folder with these files, removed after the test. */
export function tempFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'pergola-test-'));
  afterTest(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Starts a Nest app on Fastify, closed after the test. */
export async function startApp(
  metadata: ModuleMetadata,
  configure?: (app: TestApp) => void,
): Promise<TestApp> {
  @Module(metadata)
  class TestModule {}
  const options = { abortOnError: false, logger: false } as const;
  const app = await NestFactory.create<TestApp>(TestModule, new FastifyAdapter(), options);
  configure?.(app);
  // An app that fails to start still holds its database.
  afterTest(() => app.close());
  await app.init();
  await app.getHttpAdapter().getInstance().ready();
  return app;
}

export function principal(claims: Record<string, string | string[]>): Principal {
  return {
    claims: Object.entries(claims).flatMap(([type, values]) =>
      [values].flat().map((value) => ({ type, value })),
    ),
  };
}

/** The headers of a request by a user with these claims. `can` lists permissions. */
export function as(claims: Record<string, string | string[]>): Record<string, string> {
  return { 'x-claims': JSON.stringify(claims) };
}

@Injectable()
class HeaderAuthenticator extends Authenticator {
  override async authenticate({ headers }: FastifyRequest): Promise<Principal | null> {
    return headers['x-claims'] ? principal(JSON.parse(String(headers['x-claims']))) : null;
  }
}

@Injectable()
class ClaimPermissionStore extends PermissionStore {
  constructor(private readonly user: CurrentUser) {
    super();
  }

  override async getGranted(): Promise<string[]> {
    return this.user.findClaims('can').map(({ value }) => value);
  }
}

export const headerUsers = replaceService(Authenticator, HeaderAuthenticator);
export const claimPermissions = replaceService(PermissionStore, ClaimPermissionStore);

/** A promise that the test resolves when it chooses. */
export function gate(): { opened: Promise<void>; open: () => void } {
  let open!: () => void;
  return { opened: new Promise<void>((resolve) => (open = resolve)), open };
}
