const { spawn } = require('node:child_process');
const { createInterface } = require('node:readline');

/**
 * Runs a Node script until `stop` is called or this process ends. Resolves when it has printed its
 * URL at the end of a line. Its other lines go to `onLine`.
 */
exports.spawnServer = function spawnServer(args, { onLine = () => undefined, ...options } = {}) {
  const server = spawn(process.execPath, args, {
    ...options,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = new Promise((resolve) => server.once('exit', resolve));
  const stop = () => (server.kill(), exited);
  process.on('exit', stop);
  return new Promise((resolve, reject) => {
    void exited.then((code) => reject(new Error(`${args[0]} ended with code ${code}.`)));
    let url;
    createInterface({ input: server.stdout }).on('line', (line) => {
      if (url || !(url = /(?:^|listens on )(http:\S+)$/.exec(line)?.[1])) onLine(line);
      else resolve({ url, stop });
    });
  });
};
