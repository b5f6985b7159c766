// Checks each tarball in dist/packages with publint, and for a licence and a README.
import { readFileSync, readdirSync } from 'node:fs';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { root } from './packages.mjs';

const folder = `${root}dist/packages`;
const tarballs = readdirSync(folder);
const problems = tarballs.length ? [] : ['dist/packages is empty. Run `npm run pack` first.'];

for (const file of tarballs) {
  const tarball = new Uint8Array(readFileSync(`${folder}/${file}`)).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: 'warning' });
  problems.push(...messages.map((message) => `${file}: ${formatMessage(message, pkg)}`));

  const shipped = readdirSync(`${root}dist/${pkg.name.split('/')[1]}`);
  const missing = [
    ...['LICENSE', 'README.md'].filter((name) => !shipped.includes(name)),
    ...['license', 'sideEffects'].filter((field) => !(field in pkg)),
  ];
  problems.push(...missing.map((name) => `${file}: ${name} is missing.`));
}

console.log(problems.join('\n') || `${tarballs.length} packages pass publint.`);
process.exitCode = problems.length ? 1 : 0;
