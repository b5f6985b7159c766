const { spawn } = require('node:child_process');
const { createInterface } = require('node:readline');

/** Serves the built sample app and its API on a free port, with fresh data. `log` gathers its output. */
exports.startSampleApp = function startSampleApp() {
  const server = spawn(process.execPath, [`${__dirname}/serve.mjs`, 'demo', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const stop = () => server.kill();
  const log = [];
  process.on('exit', stop);
  return new Promise((resolve, reject) => {
    server.on('exit', (code) => reject(new Error(`The sample app ended with code ${code}.`)));
    createInterface({ input: server.stdout }).on('line', (line) => {
      log.push(line);
      if (line.startsWith('http')) resolve({ url: line, log, stop });
    });
  });
};
