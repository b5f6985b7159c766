const port = Number(process.env['E2E_PORT'] ?? 4410);

/** The built apps under test, by their folder in dist. */
export const apps = {
  demo: `http://127.0.0.1:${port}`,
  minimal: `http://127.0.0.1:${port + 1}`,
  'remote-app': `http://127.0.0.1:${port + 2}`,
  'own-theme': `http://127.0.0.1:${port + 3}`,
};
