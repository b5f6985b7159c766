import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Admin, PASSWORD } from '../../../projects/server/testing/identity';
import {
  afterTest,
  startApp,
  tempFolder,
  type TestApp,
} from '../../../projects/server/testing/test-app';
import { emptyDatabase } from '../../../projects/server/testing/test-database';
import { AppModule } from '../src/app.module';

export type Environment = Record<string, string>;

/** The variables of a sample API with an empty database, and the tests' password for `admin`. */
export async function freshEnvironment(): Promise<Environment> {
  return {
    PERGOLA_DATA_DIR: tempFolder(),
    PERGOLA_ADMIN_PASSWORD: PASSWORD,
    DATABASE_URL: (await emptyDatabase()).url ?? '',
    REDIS_URL: '',
    SMTP_URL: '',
  };
}

/** Runs the sample API in this process. */
export function startSample(
  env: Environment,
  configure?: (app: TestApp) => void,
): Promise<TestApp> {
  return startApp({ imports: [AppModule.forRoot(env)] }, configure);
}

/** Runs the sample API from its source, in a process of its own. */
export async function spawnSample(
  env: Environment,
): Promise<{ child: ChildProcess; origin: string }> {
  const hooks = ['-r', 'ts-node/register/transpile-only', '-r', 'tsconfig-paths/register'];
  const TS_NODE_PROJECT = join(__dirname, '../../../projects/server/tsconfig.json');
  const child = spawn(process.execPath, [...hooks, join(__dirname, '../src/main.ts')], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, ...env, PORT: '0', TS_NODE_PROJECT },
  });
  afterTest(() => child.kill('SIGKILL') && once(child, 'exit'));
  return new Promise((resolve, reject) => {
    child.once('exit', () => reject(new Error('The server did not start.')));
    child.stdout.on('data', (output) =>
      /http:\S+/.exec(String(output))?.forEach((origin) => resolve({ child, origin })),
    );
  });
}

export function signInAdmin(server: TestApp | string, tenant?: string): Promise<Admin> {
  return new Admin(server, tenant ? { __tenant: tenant } : {}).signIn('admin', PASSWORD);
}
