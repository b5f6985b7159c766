import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { root } from './packages.mjs';

/** Starts the built sample API in development mode on a free port, until this process ends. */
export function startSampleApi(dataDir) {
  const api = spawn(process.execPath, ['dist/demo-api/main.js'], {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'development', PORT: '0', PERGOLA_DATA_DIR: dataDir },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.on('exit', () => api.kill());
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());

  return new Promise((resolve, reject) => {
    api.on('exit', (code) => reject(new Error(`The sample API ended with code ${code}.`)));
    createInterface({ input: api.stdout }).on('line', (line) => {
      const url = /listens on (\S+)/.exec(line)?.[1];
      if (url) resolve(url);
      else console.log(line);
    });
  });
}
