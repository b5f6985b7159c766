const { spawnServer } = require('./spawn-server.cjs');

/** Serves the built sample app and its API on a free port, with fresh data. `log` gathers its output. */
exports.startSampleApp = async function startSampleApp() {
  const log = [];
  const onLine = (line) => log.push(line);
  return { ...(await spawnServer([`${__dirname}/serve.mjs`, 'demo', '0'], { onLine })), log };
};
