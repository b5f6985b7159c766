import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { intersects, subset } from 'semver';
import ts from 'typescript';
import { TestWorkspace } from '../../testing/test-workspace';
import { packageNameOf } from '../migrate-from-abp/counterparts';
import { bundle } from './bundle';
import { allPackages, packageNamed, withPeers } from './catalog';

const dependenciesOf = (app: TestWorkspace) =>
  app.json('package.json', 'dependencies') as Record<string, string>;
const tarballsOf = (app: TestWorkspace) =>
  Object.keys(app.files()).filter((path) => path.startsWith('vendor/'));
const { version } = packageNamed('core').manifest;

describe("an app's dependencies", () => {
  it('cover every peer, and come from tarballs in the workspace', async () => {
    const app = await TestWorkspace.create();
    await app.pergola('add');
    const dependencies = dependenciesOf(app);
    for (const item of withPeers(['theme-basic', 'components'].map(packageNamed))) {
      expect(app.read(dependencies[item.name].replace('file:', ''))).toBe(item.id);
      expect(Object.keys(dependencies)).toEqual(
        expect.arrayContaining(item.requiredPeers().map(([name]) => name)),
      );
    }
    expect(Object.keys(dependencies)).toEqual(Object.keys(dependencies).sort());
  });

  it.each([
    ['21.2.7', '^21.0.0', '^20.0.0'],
    ['22.1.0', '^22.0.0', '^21.0.0'],
  ])('suit Angular %s', async (angular, cdk, ngBootstrap) => {
    const app = await TestWorkspace.create();
    app.write('node_modules/@angular/core/package.json', JSON.stringify({ version: angular }));
    app.edit('package.json', /"\^21\.[\d.]+"/g, `"^${angular}"`);
    await app.pergola('add');
    const dependencies = dependenciesOf(app);
    expect(dependencies['@angular/localize']).toBe(`^${angular}`);
    expect(dependencies['@popperjs/core']).toMatch(/^\^2/);
    expect(subset(dependencies['@ng-bootstrap/ng-bootstrap'], ngBootstrap)).toBe(true);
    await app.pergola('add-package', 'theme-shared', '--with-source-code');
    expect(subset(dependenciesOf(app)['@angular/cdk'], cdk)).toBe(true);
  });

  it.each([
    ['', ['@angular/localize/init']],
    ['"polyfills": ["zone.js"],', ['@angular/localize/init', 'zone.js']],
    ['"polyfills": "src/polyfills.ts",', ['@angular/localize/init', 'src/polyfills.ts']],
    ['"polyfills": ["zone.js", "@angular/localize/init"],', ['zone.js', '@angular/localize/init']],
  ])('include the $localize that ng-bootstrap needs, once, given %j', async (given, expected) => {
    const app = await TestWorkspace.create();
    app.edit('angular.json', '"browser"', `${given} "browser"`);
    await app.pergola('add');
    await app.pergola('add');
    const [project] = Object.values(JSON.parse(app.read('angular.json')).projects);
    expect(project).toHaveProperty('architect.build.options.polyfills', expected);
  });

  it('move to a new build, whose tarball replaces the old one', async () => {
    const app = await TestWorkspace.create();
    await app.pergola('add');
    const before = tarballsOf(app);
    writeFileSync(join(bundle.tarballs, `pergola-core-${version}.tgz`), 'newer');
    await app.pergola('add');
    expect(app.read(dependenciesOf(app)['@pergola/core'].replace('file:', ''))).toBe('newer');
    expect(tarballsOf(app)).toHaveLength(before.length);
  });

  it('all move from an earlier version, the server too, and leave no old tarball', async () => {
    const app = await TestWorkspace.create();
    await app.pergola('add');
    const earlier = ['core', 'theme-shared', 'theme-basic', 'components', 'account'];
    const manifest = JSON.parse(app.read('package.json'));
    for (const id of earlier) {
      const path = `vendor/pergola/pergola-${id}-0.1.0-12345678.tgz`;
      const current = manifest.dependencies[`@pergola/${id}`]?.replace('file:', '');
      if (current) rmSync(join(app.folder, current));
      app.write(path, 'earlier');
      manifest.dependencies[`@pergola/${id}`] = `file:${path}`;
    }
    // The first of the two commands has replaced this one in package.json.
    app.write('vendor/pergola/pergola-schematics-0.1.0-12345678.tgz', 'earlier');
    app.write('next.tgz', 'next');
    manifest.dependencies['@pergola/schematics'] = 'file:next.tgz';
    app.write('vendor/pergola/pergola-core-extras-1.0.0-12345678.tgz', "the user's own");
    app.write('pergola-server-0.1.0.tgz', 'earlier');
    manifest.dependencies['@pergola/server'] = 'file:pergola-server-0.1.0.tgz';
    app.write('package.json', JSON.stringify(manifest, null, 2));

    await app.pergola('add');
    const tarballs = [...earlier, 'schematics', 'server'].map((id) => {
      const path = dependenciesOf(app)[`@pergola/${id}`].replace('file:', '');
      expect(path).toContain(`vendor/pergola/pergola-${id}-${version}-`);
      return path;
    });
    const others = ['.gitignore', 'pergola-core-extras-1.0.0-12345678.tgz'].map(
      (name) => `vendor/pergola/${name}`,
    );
    expect(tarballsOf(app).sort()).toEqual([...others, ...tarballs].sort());
    // A tarball outside that folder is the user's file.
    expect(app.read('pergola-server-0.1.0.tgz')).toBe('earlier');
  });

  it.each([
    ['^0.1.0', `^${version}`],
    ['0.1.0', version],
    ['>=0.1.0', '>=0.1.0'],
    ['latest', 'latest'],
    ['npm:@example/core@^1.0.0', 'npm:@example/core@^1.0.0'],
  ])('stay with a registry that the user chose, where %s becomes %s', async (spec, expected) => {
    const app = await TestWorkspace.create();
    app.edit('package.json', '"rxjs"', `"@pergola/core": "${spec}", "rxjs"`);
    await app.pergola('add');
    expect(dependenciesOf(app)['@pergola/core']).toBe(expected);
  });

  it.each([
    ['git', '"pergola": "git+https://example.com/pergola.git"'],
    ['a tarball', '"@pergola/schematics": "file:my downloads/schematics.tgz"'],
  ])('no longer need %s for the command itself', async (route, entry) => {
    const app = await TestWorkspace.create();
    app.edit('package.json', '"typescript"', `${entry}, "typescript"`);
    app.write('my downloads/schematics.tgz', 'a tarball');
    mkdirSync(bundle.ownTarballs);
    if (route === 'git')
      writeFileSync(join(bundle.ownTarballs, `pergola-schematics-${version}.tgz`), 'git');
    await app.pergola('add');
    const spec = app.json('package.json', 'devDependencies', '@pergola/schematics') as string;
    expect(app.read(spec.replace('file:vendor/', 'vendor/'))).toBe(route);
    expect(app.read('package.json')).not.toContain(entry);
    expect(app.read('my downloads/schematics.tgz')).toBe('a tarball');
  });
});

describe.each(allPackages())('$name', (item) => {
  const { dependencies, devDependencies, peerDependencies = {} } = item.manifest;

  it('declares each package that it imports', () => {
    const imported = item
      .files()
      .filter((path) => path.endsWith('.ts'))
      .flatMap((path) => ts.preProcessFile(item.read(path)).importedFiles)
      .map(({ fileName }) => packageNameOf(fileName))
      .filter((name) => !name.startsWith('.'));
    const declared = [
      item.name,
      ...Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies }),
    ];
    expect([...new Set(imported)].filter((name) => !declared.includes(name))).toEqual([]);
  });

  it('accepts both Angular versions, and the version of its siblings', () => {
    const wanted = (name: string) =>
      name.startsWith('@angular/') ? ['^21', '^22'] : name.startsWith('@pergola/') ? [version] : [];
    const refused = Object.entries(peerDependencies).filter(
      ([name, range]) => !wanted(name).every((each) => intersects(each, range)),
    );
    expect(refused).toEqual([]);
  });
});

it("gives every package the root's version", () => {
  const root = join(__dirname, '../../../..');
  const versionOf = (path: string) => JSON.parse(readFileSync(join(root, path), 'utf8')).version;
  const manifests = readdirSync(join(root, 'projects')).map((id) => `projects/${id}/package.json`);
  const others = [...manifests, 'package-lock.json'].filter(
    (path) => versionOf(path) !== versionOf('package.json'),
  );
  expect(others).toEqual([]);
});
