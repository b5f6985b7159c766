import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseEnv } from 'node:util';

/** Loads .env, and then the secrets for development, which are made up once. What is set already wins. */
export function loadSecrets() {
  if (existsSync('.env')) loadVariables('.env');
  const file = join(process.env.PERGOLA_DATA_DIR || 'data', 'secrets.env');
  if (!existsSync(file)) {
    const random = (bytes) => randomBytes(bytes).toString('base64url');
    const lines = [
      `PERGOLA_ADMIN_PASSWORD=Dev-1-${random(12)}`,
      `PERGOLA_ENCRYPTION_KEY=${random(32)}`,
    ];
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${lines.join('\n')}\n`, { mode: 0o600 });
  }
  loadVariables(file);
}

/** Unlike `process.loadEnvFile`, this reads what Windows saves: a byte-order mark, or UTF-16. */
function loadVariables(file) {
  const bytes = readFileSync(file);
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  for (const [name, value] of Object.entries(parseEnv(text))) process.env[name] ??= value;
}
