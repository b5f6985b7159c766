// Serves the sample app and its API on loopback. Arguments go to `ng serve`, such as `--port 4300`.
import { spawn } from 'node:child_process';
import { root } from './packages.mjs';
import { node } from './run.mjs';
import { startSampleApi } from './sample-api.mjs';

const port = /--port[= ](\d+)/.exec(process.argv.join(' '))?.[1] ?? 4200;
process.env.PERGOLA_APP_URL ||= `http://127.0.0.1:${port}`;

node('tools/build.mjs', 'server');
const api = await startSampleApi(process.env.PERGOLA_DATA_DIR || 'data');

const args = ['node_modules/@angular/cli/bin/ng.js', 'serve', 'demo', ...process.argv.slice(2)];
const app = spawn(process.execPath, args, {
  cwd: root,
  env: { ...process.env, SAMPLE_API_URL: api },
  stdio: 'inherit',
});
process.on('exit', () => app.kill());
app.on('exit', (code) => process.exit(code ?? 1));
