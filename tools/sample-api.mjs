import { root } from './packages.mjs';
import { spawnServer } from './spawn-server.cjs';

/** Starts the built sample API in development mode on a free port, until this process ends. */
export async function startSampleApi(dataDir) {
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
  const env = { ...process.env, NODE_ENV: 'development', PORT: '0', PERGOLA_DATA_DIR: dataDir };
  return (await spawnServer(['dist/demo-api/main.js'], { cwd: root, env, onLine: console.log }))
    .url;
}
