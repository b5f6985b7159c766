import { TestWorkspace } from '../../testing/test-workspace';
import { packageNamed } from '../packages/catalog';

const WITH_SOURCE = ['add-package', '@pergola/theme-basic', '--with-source-code'];
const LOGO = 'projects/theme-basic/src/logo/logo.component.ts';

async function appWithPergola(...others: string[]): Promise<TestWorkspace> {
  const app = await TestWorkspace.create({}, ...others);
  for (const project of ['shop', ...others]) await app.pergola('add', '--project', project);
  return app;
}

describe('pergola add-package', () => {
  it('adds a package', async () => {
    const app = await appWithPergola();
    app.edit('package.json', /"@pergola\/components.*/, '');
    await app.pergola('add-package', 'components');
    expect(app.json('package.json', 'dependencies', '@pergola/components')).toMatch(/^file:vendor/);
  });

  it('copies the source, and points every app at the copy', async () => {
    const app = await appWithPergola('admin');
    app.write('projects/admin/src/styles.css', "@import '@pergola/theme-basic/styles.css';");
    await app.pergola(...WITH_SOURCE, '--project', 'shop');
    expect(app.read(LOGO)).toBe(packageNamed('theme-basic').read('src/logo/logo.component.ts'));
    expect(app.json('tsconfig.json', 'compilerOptions', 'paths', '@pergola/theme-basic')).toEqual([
      './projects/theme-basic/src/public-api.ts',
    ]);
    expect(app.styles()).toEqual(['projects/theme-basic/styles.css', 'src/styles.css']);
    expect(app.styles('admin')).toContain('projects/theme-basic/styles.css');
    expect(app.read('projects/admin/src/styles.css')).toBe(
      "@import '../../theme-basic/styles.css';",
    );
    expect(app.json('angular.json', 'projects', 'theme-basic', 'projectType')).toBe('library');
    expect(app.read('package.json')).not.toContain('theme-basic');
    expect(
      Object.keys(app.files()).filter((path) => /theme-basic.*(tgz|spec\.ts)$/.test(path)),
    ).toEqual([]);
  });

  it('leaves an edited copy alone, as does an upgrade', async () => {
    const app = await appWithPergola();
    await app.pergola(...WITH_SOURCE);
    app.write(LOGO, '// Mine.');
    const before = app.files();
    expect(await app.pergola(...WITH_SOURCE)).toContain('already in projects/theme-basic');
    await app.pergola('add');
    expect(app.files()).toEqual(before);
  });

  it('copies the packages that import the copied one, with their entry points and dependencies', async () => {
    const app = await appWithPergola();
    await app.pergola('add-package', 'theme-shared', '--with-source-code');
    const paths = Object.keys(app.json('tsconfig.json', 'compilerOptions', 'paths') as object);
    expect(paths).toEqual(
      expect.arrayContaining([
        '@pergola/theme-shared/styles/*',
        '@pergola/components/page',
        '@pergola/theme-basic',
      ]),
    );
    const dependencies = Object.keys(app.json('package.json', 'dependencies') as object);
    expect(dependencies.filter((name) => name.startsWith('@pergola/'))).toEqual(['@pergola/core']);
    expect(dependencies).toContain('@fortawesome/fontawesome-free');
  });

  it('refuses an installed package on top of a copied one', async () => {
    const app = await appWithPergola();
    app.edit(
      'tsconfig.json',
      '"strict": true',
      '"paths": { "@pergola/core": ["./projects/core/src/public-api.ts"] }',
    );
    await app.expectRefusal(
      ['add-package', 'components'],
      'needs @pergola/core, which this workspace has as source',
    );
  });

  it('adds to the paths that are in force, relative to baseUrl', async () => {
    const app = await appWithPergola();
    app.edit(
      'tsconfig.app.json',
      '"outDir"',
      '"baseUrl": "src", "paths": { "~/*": ["app/*"] }, "outDir"',
    );
    await app.pergola(...WITH_SOURCE);
    expect(app.json('tsconfig.app.json', 'compilerOptions', 'paths')).toMatchObject({
      '~/*': ['app/*'],
      '@pergola/theme-basic': ['../projects/theme-basic/src/public-api.ts'],
    });
  });

  it('refuses an unknown package, an app without Pergola, and a folder in the way', async () => {
    const app = await TestWorkspace.create();
    await app.expectRefusal(
      ['add-package', '../server'],
      /no Angular package "..\/server". It has: .*core/,
    );
    await app.expectRefusal(WITH_SOURCE, 'Run "pergola add" first');
    await app.pergola('add');
    app.write('projects/theme-basic/notes.txt', 'Mine.');
    await app.expectRefusal(WITH_SOURCE, 'already has a projects/theme-basic folder');
  });
});
