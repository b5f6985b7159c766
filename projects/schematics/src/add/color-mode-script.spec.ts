import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TestWorkspace } from '../../testing/test-workspace';

const INDEX = 'src/index.html';
const manual = readFileSync(join(__dirname, '../../../../docs/themes.md'), 'utf8');
const script = /<script>.*?<\/script>/s.exec(manual.replaceAll('\r', ''))?.[0] ?? 'missing';
const indented = (indent: string): string => script.replace(/^/gm, indent);

describe('the colour mode script', () => {
  it("is the manual's, ends the head, and stays away once the user has removed it", async () => {
    const app = await TestWorkspace.create();
    const before = app.read(INDEX);
    expect(await app.pergola('add')).toContain(`${INDEX} has a new inline script`);
    expect(app.read(INDEX)).toBe(before.replace('</head>', `${indented('  ')}\n</head>`));
    app.write(INDEX, before);
    expect(await app.pergola('add')).toBe('Nothing to change.');
  });

  it('goes into the index page of each configuration, and into no comment', async () => {
    const app = await TestWorkspace.create();
    app.edit('angular.json', '"sourceMap": true', '"index": { "input": "./src/local.html" }');
    app.edit('angular.json', '"outputHashing": "all"', '"index": false');
    const start = '<html>\n  <HEAD>\n    <!-- abpColorMode </head> -->\n';
    app.write('src/local.html', `${start}  </HEAD>\n</html>`);
    await app.pergola('add');
    expect(app.read('src/local.html')).toBe(`${start}${indented('    ')}\n  </HEAD>\n</html>`);
    expect(app.read(INDEX)).toContain('abpColorMode');
  });

  it('needs no warning where Angular gives it the nonce', async () => {
    const app = await TestWorkspace.create();
    app.edit(INDEX, '<app-root>', '<app-root ngCspNonce="N"><script nonce="N"></script>');
    expect(await app.pergola('add')).not.toContain('policy');
    expect(app.read(INDEX)).toContain('abpColorMode');
  });

  it.each([
    [
      'a policy',
      `<head><meta http-equiv="content-security-policy" content="script-src 'self'"></head>`,
      'has a content security policy',
    ],
    ['nonces of its own', '<head><script nonce="N"></script></head>', 'content security policy'],
    ['no head', '<app-root></app-root>', 'has no <head>'],
    ['the script', `<head>${script}</head>`, 'Commit vendor'],
  ])('leaves a page with %s as it is', async (_, page, message) => {
    const app = await TestWorkspace.create();
    app.write(INDEX, page);
    expect(await app.pergola('add')).toContain(message);
    expect(app.read(INDEX)).toBe(page);
  });
});
