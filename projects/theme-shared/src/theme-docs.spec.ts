import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8').replace(/\r/g, '');
const tokensIn = (text: string) =>
  [...new Set(text.match(/--abp-[a-z\d-]*[a-z\d](?![\w-])/g))].sort();
const squeeze = (text: string) => text.replace(/\s+/g, ' ');

describe('the pages on theming', () => {
  it('list every token that the packages use, and no other', () => {
    const sources = readdirSync('projects', { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.(css|html|ts)$/.test(file) && !file.endsWith('.spec.ts'))
      .map((file) => read('projects', file));
    const listed = read('docs/tokens.md').match(/^\| `[^|]+/gm)!;
    expect(tokensIn(listed.join())).toEqual(tokensIn(sources.join()));
  });

  it('show the example theme as it is compiled', () => {
    const folder = 'apps/own-theme/src/paper';
    const shown = [...read('docs/own-theme.md').matchAll(/^```\w+\n(.*?)^```/gms)].map(
      ([, code]) => code,
    );
    expect(shown.sort()).toEqual(
      readdirSync(folder)
        .map((file) => read(folder, file))
        .sort(),
    );
  });

  it('show the colour mode script that the browser tests run', () => {
    const [script] = /<script>.*?<\/script>/s.exec(read('docs/themes.md'))!;
    expect(squeeze(read('apps/minimal/src/index.html'))).toContain(squeeze(script));
  });
});
