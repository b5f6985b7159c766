// Runs the server's tests, and those named *.services.ts, on PostgreSQL, Redis and Azurite.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { root } from './packages.mjs';
import { children, startAzurite, startPostgres, stopAll } from './services.mjs';

const tests = '<rootDir>/{projects/server,apps/demo-api}/**/*.{spec,services}.ts';

try {
  // The tests start Redis themselves, because they also stop it.
  if (spawnSync('redis-server', ['--version']).status !== 0) {
    throw new Error('Redis is missing: install it (apt-get install redis-server).');
  }
  const env = {
    ...process.env,
    PERGOLA_TEST_POSTGRES: await startPostgres(),
    PERGOLA_TEST_AZURE: await startAzurite(),
  };
  const args = [...process.argv.slice(2), '-i', '--selectProjects', 'server', '--testMatch', tests];
  const options = { cwd: root, env, stdio: 'inherit' };
  const jest = spawn(process.execPath, ['node_modules/jest/bin/jest.js', ...args], options);
  children.push(jest);
  process.exitCode = (await once(jest, 'exit'))[0] ?? 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await stopAll();
}
