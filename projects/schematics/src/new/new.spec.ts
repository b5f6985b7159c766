import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { TestWorkspace } from '../../testing/test-workspace';
import { run } from '../cli/run';
import { bundle } from '../packages/bundle';
import { Manifest, packageNamed } from '../packages/catalog';
import { ownRelease, tarballName } from '../packages/tarballs';

beforeEach(() => {
  mkdirSync(bundle.ownTarballs);
  writeFileSync(join(bundle.ownTarballs, tarballName(ownRelease())), 'schematics');
});

/** Runs `pergola new` without installing, and returns the new workspace. */
async function create(name: string, ...flags: string[]): Promise<TestWorkspace> {
  const parent = TestWorkspace.empty();
  await parent.pergola('new', name, '--skip-install', ...flags);
  return new TestWorkspace(join(parent.folder, name));
}

function dependenciesOf(manifest: unknown): Record<string, string> {
  const { dependencies, devDependencies } = manifest as Manifest;
  return { ...dependencies, ...devDependencies };
}

describe('pergola new', () => {
  describe.each([[[]], [['--theme', 'basic']], [['--server']]])('with %j', (flags) => {
    it('fills in every placeholder, and leaves nothing for "add" to do', async () => {
      const app = await create('shop', ...flags);
      expect(Object.values(app.files()).join()).not.toMatch(/\$\w+\$|vendored/);
      expect(app.styles()).toContain(`@pergola/theme-${flags[1] ?? 'sidebar'}/styles.css`);
      expect(await app.pergola('add')).toBe('Nothing to change.');
    });

    it('pins the versions that Pergola is tested with, and every peer', async () => {
      const app = await create('shop', ...flags);
      const listed = dependenciesOf(app.json('package.json'));
      const root = readFileSync(join(__dirname, '../../../../package.json'), 'utf8');
      const tested = dependenciesOf(JSON.parse(root));
      for (const [name, spec] of Object.entries(listed)) {
        if (name.startsWith('@pergola/')) {
          expect(app.read(spec.replace('file:', ''))).toBe(name.replace('@pergola/', ''));
          if (/server|schematics/.test(name)) continue;
          for (const [peer] of packageNamed(name).requiredPeers()) {
            expect(Object.keys(listed)).toContain(peer);
          }
        } else {
          expect([name, spec]).toEqual([name, tested[name] ?? /^[\d.]+$/.exec(spec)?.[0]]);
        }
      }
    });
  });

  it.each([
    ['book-store', 'book-store', 'Book Store'],
    ['Acme.BookStore', 'acme-book-store', 'Acme Book Store'],
    ['crm_2', 'crm-2', 'Crm 2'],
  ])('names the app %s', async (name, id, title) => {
    const app = await create(name);
    expect(app.json('package.json', 'name')).toBe(id);
    expect(app.styles(id)).toContain('src/styles.css');
    expect(app.read('src/environments/environment.ts')).toContain(`name: '${title}'`);
  });

  it('keeps what is deployed apart from the rest, also after "add-package"', async () => {
    const app = await create('shop', '--server');
    await app.pergola('add-package', 'oauth');
    const deployed = Object.keys(app.json('package.json', 'dependencies') as object);
    expect(deployed.filter((name) => /^@(angular|pergola)/.test(name))).toEqual([
      '@pergola/server',
    ]);
  });

  it('has its server upgraded by "add"', async () => {
    const app = await create('shop', '--server');
    writeFileSync(join(bundle.tarballs, `pergola-server-${ownRelease().version}.tgz`), 'newer');
    await app.pergola('add');
    const spec = dependenciesOf(app.json('package.json'))['@pergola/server'];
    expect(app.read(spec.replace('file:', ''))).toBe('newer');
    expect(Object.keys(app.files()).filter((path) => /pergola-server/.test(path))).toHaveLength(1);
  });

  it.each(['utf8', 'utf16le'] as const)('reads a .env in %s with a byte-order mark', async (as) => {
    const app = await create('shop', '--server');
    app.write('.env', Buffer.from('\uFEFFFIRST=Bücher\r\nSECOND=file\r\n', as));
    const script = `(await import('./scripts/secrets.mjs')).loadSecrets();
      console.log(process.env.FIRST, process.env.SECOND, process.env.PERGOLA_ADMIN_PASSWORD);`;
    const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      cwd: app.folder,
      env: { SECOND: 'environment' },
    });
    expect(String(printed)).toMatch(/^Bücher environment Dev-1-/);
  });

  it('only lists the files in a dry run', async () => {
    const parent = TestWorkspace.empty();
    expect(await parent.pergola('new', 'shop', '--server', '--dry-run')).toMatch(
      /CREATE shop\/\.gitignore.*CREATE shop\/server\/src\/main\.ts.*nothing was written/s,
    );
    expect(readdirSync(parent.folder)).toEqual([]);
  });

  it.each([
    [[], 'Give one name: pergola new <name>'],
    [[''], 'begin with a letter'],
    [['my shop'], '"my shop" cannot be the app\'s name'],
    [['2shop'], 'begin with a letter'],
    [['shop-'], 'begin with a letter'],
    [["shop'<b>"], 'begin with a letter'],
    [['café'], 'the letters a to z'],
    [['../shop'], 'it is a path'],
    [['.'], 'it is a path'],
    [['node_modules'], 'a meaning of its own'],
    [['Con'], 'a meaning of its own'],
    [['a'.repeat(41)], 'more than 40 characters'],
    [['shop', '--theme', 'dark'], 'There is no theme "dark". Choose one of: basic, sidebar.'],
    [['notes'], 'exists already'],
    [['todo.txt'], 'exists already'],
  ])('refuses %j', async (args, message) => {
    const parent = TestWorkspace.empty();
    parent.write('notes/mine.txt', 'mine');
    parent.write('todo.txt', 'mine');
    await parent.expectRefusal(['new', ...args], message);
  });

  it('refuses to nest a workspace in another', async () => {
    await (await create('shop')).expectRefusal(['new', 'other'], 'is a workspace already');
  });

  describe('when the install does not finish', () => {
    let parent: TestWorkspace;

    /** Puts a script in the place of npm. */
    function fakeNpm(script: string): void {
      const tools = TestWorkspace.empty();
      tools.write('npm', `#!/bin/sh\n${script}\n`);
      chmodSync(join(tools.folder, 'npm'), 0o755);
      jest.replaceProperty(process, 'env', {
        ...process.env,
        PATH: tools.folder + delimiter + process.env['PATH'],
      });
    }

    beforeEach(() => {
      parent = TestWorkspace.empty();
    });

    it('removes the new folder', async () => {
      fakeNpm('mkdir -p node_modules/half; exit 1');
      await expect(parent.pergola('new', 'shop')).rejects.toThrow('"npm install" failed');
      expect(readdirSync(parent.folder)).toEqual([]);
    });

    it('keeps an empty folder that was there', async () => {
      fakeNpm('mkdir -p node_modules/half; exit 1');
      mkdirSync(join(parent.folder, 'shop'));
      await expect(parent.pergola('new', 'shop')).rejects.toThrow('Nothing was changed.');
      expect(readdirSync(parent.folder, { recursive: true })).toEqual(['shop']);
    });

    it('ends npm and removes the folder on Ctrl+C', async () => {
      fakeNpm('exec sleep 600');
      jest.spyOn(process, 'cwd').mockReturnValue(parent.folder);
      const stop = new AbortController();
      const output = {
        log: (line: string) => /^Installing/.test(line) && setImmediate(() => stop.abort()),
        error: jest.fn(),
      };
      expect(await run(['new', 'shop'], output, stop.signal)).toBe(1);
      expect(output.error).toHaveBeenCalledWith(expect.stringContaining('Nothing was changed.'));
      expect(readdirSync(parent.folder)).toEqual([]);
    });
  });
});
