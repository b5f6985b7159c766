import { TestWorkspace } from '../../testing/test-workspace';
import { allThemes } from '../packages/themes';

const CONFIG = 'src/app/app.config.ts';
const ROUTES = 'src/app/app.routes.ts';
const TEMPLATE = 'src/app/app.html';
const ENVIRONMENT = 'src/environments/environment.ts';
const OUTLETS = '<abp-loader-bar />\n<abp-dynamic-layout />';

describe('pergola add', () => {
  it('sets up a standalone app', async () => {
    const app = await TestWorkspace.create();
    await app.pergola('add');
    expect(app.read(CONFIG)).toContain(
      '    provideRouter(routes),\n    provideAbpCore(withOptions({ environment })),\n    provideThemeBasicConfig()\n',
    );
    expect(app.read(ENVIRONMENT)).toContain("application: { name: 'Shop' }");
    expect(app.read(TEMPLATE)).toBe(`${OUTLETS}\n`);
    expect(app.read('src/app/app.ts')).toContain(
      'imports: [LoaderBarComponent, DynamicLayoutComponent]',
    );
    expect(app.read('src/app/app.ts')).not.toContain('RouterOutlet');
    expect(app.read('src/app/app.spec.ts')).not.toContain('Hello');
    expect(app.read(ROUTES)).toContain("import('./home/home.page')");
    expect(app.styles()).toEqual(['@pergola/theme-basic/styles.css', 'src/styles.css']);
  });

  it('sets up an NgModule app in its module', async () => {
    const app = await TestWorkspace.create({ standalone: false });
    await app.pergola('add');
    const module = app.read('src/app/app-module.ts');
    expect(module).toMatch(/imports: \[[^\]]*LoaderBarComponent,\s+DynamicLayoutComponent/);
    expect(module).toMatch(/providers: \[[^\]]*provideAbpCore.*\s+provideThemeBasicConfig/);
    expect(app.read('src/app/app.ts')).not.toContain('imports');
    expect(app.read('src/app/app-routing-module.ts')).toContain('HomePage');
  });

  it.each([true, false])(
    'adds a router where there is none (standalone: %s)',
    async (standalone) => {
      const app = await TestWorkspace.create({ routing: false, inlineTemplate: true, standalone });
      await app.pergola('add');
      expect(app.read(standalone ? CONFIG : 'src/app/app-module.ts')).toContain(
        'provideRouter(routes)',
      );
      expect(app.read(ROUTES)).toContain('HomePage');
      expect(app.read('src/app/app.ts')).toMatch(
        /template: `\s*<abp-loader-bar \/>\s*<abp-dynamic-layout \/>\s*`/,
      );
    },
  );

  it('sets up an app that is all in its main file', async () => {
    const app = await TestWorkspace.create();
    app.write(
      'src/main.ts',
      `import { Component } from "@angular/core"
import { bootstrapApplication as start } from "@angular/platform-browser"
const environment = 1
@Component({ selector: "app-root", template: "<p>Mine</p>" })
class Root {}
start(Root)
`,
    );
    app.write(ROUTES, '// Not in use.');
    await app.expectRefusal(['add'], 'no start-up file passes routes to provideRouter()');
    app.edit(
      'src/main.ts',
      'start(Root)',
      'start(Root, { providers: [router.provideRouter([])] })',
    );
    await app.pergola('add');
    const main = app.read('src/main.ts');
    expect(main).toContain(
      'import { environment as environment2 } from "./environments/environment"\n',
    );
    expect(main).toContain('withOptions({ environment: environment2 })');
    expect(main).toContain('"<p>Mine</p><abp-loader-bar /><abp-dynamic-layout />"');
  });

  it('follows path aliases, barrels and merged configurations', async () => {
    const app = await TestWorkspace.create();
    app.edit('tsconfig.json', '"strict": true', '"paths": { "@app/*": ["./src/app/*"] }');
    app.write(
      'src/app/index.ts',
      "export * from './app';\nexport { appConfig as config } from './app.config';",
    );
    app.write(
      'src/main.ts',
      `import { bootstrapApplication } from '@angular/platform-browser';
import { App, config } from '@app/index';
bootstrapApplication(App, mergeApplicationConfig(config, { providers: [] }));`,
    );
    app.edit(CONFIG, /providers: (\[.*\])\n\};/s, 'providers\n};\nconst providers = $1;');
    await app.pergola('add');
    expect(app.read(CONFIG)).toContain(
      'providers: [...providers, provideAbpCore(withOptions({ environment })), provideThemeBasicConfig()]',
    );
  });

  it('changes nothing when repeated, nor in a dry run', async () => {
    const app = await TestWorkspace.create();
    const before = app.files();
    expect(await app.pergola('add', '--dry-run')).toContain(`UPDATE ${CONFIG}`);
    expect(app.files()).toEqual(before);
    await app.pergola('add', '--api', '/');
    expect(await app.pergola('add', '--api', '/')).toBe('Nothing to change.');
    expect(await app.pergola('add')).toBe('Nothing to change.');
  });

  it("keeps the user's template, home page and tests", async () => {
    const app = await TestWorkspace.create();
    const rest = '<!-- <router-outlet /> -->\n<router-outlet name="aside" />\n';
    app.write(TEMPLATE, `${rest}<div>\n  <router-outlet></router-outlet>\n</div>`);
    app.edit(ROUTES, '[]', "[{ path: '', redirectTo: 'orders' }]");
    const before = app.files();
    await app.pergola('add');
    expect(app.read(TEMPLATE)).toBe(`${rest}<div>\n  ${OUTLETS.replace('\n', '\n  ')}\n</div>`);
    expect(app.read('src/app/app.ts')).toContain('[RouterOutlet, ');
    for (const path of [ROUTES, 'src/app/app.spec.ts']) expect(app.read(path)).toBe(before[path]);
    expect(Object.keys(app.files())).not.toContain('src/app/home/home.page.ts');
  });

  it('keeps a copy of a placeholder page that was edited', async () => {
    const app = await TestWorkspace.create();
    const template =
      'node_modules/@schematics/angular/application/files/common-files/src/app/app__suffix__.html.template';
    app.write(template, app.read(TEMPLATE));
    expect(await app.pergola('add', '--dry-run')).not.toContain('.orig');
    app.edit(TEMPLATE, 'Congratulations', 'My own words');
    await app.pergola('add');
    expect(app.read(`${TEMPLATE}.orig`)).toContain('My own words');
  });

  it('changes only the chosen one of several apps', async () => {
    const app = await TestWorkspace.create({}, 'back-office');
    await app.expectRefusal(['add'], 'Choose an application with --project: shop, back-office.');
    await app.expectRefusal(['add', '--project', 'front'], 'no project "front"');
    await app.pergola('add', '--project', 'back-office');
    expect(app.read(`projects/back-office/${ENVIRONMENT}`)).toContain("'Back Office'");
    expect(app.styles('back-office')).toHaveLength(2);
    expect(app.styles()).toEqual(['src/styles.css']);
    expect(app.read(CONFIG)).not.toContain('pergola');
  });

  it('lists the stylesheet in each configuration with styles, unless a stylesheet imports it', async () => {
    const app = await TestWorkspace.create({ style: 'scss' });
    app.write('src/styles.scss', "@use '@pergola/theme-basic/styles';");
    app.edit('angular.json', '"outputHashing": "all"', '"styles": ["src/live.scss",],');
    await app.pergola('add');
    expect(app.styles()).toEqual(['src/styles.scss']);
    expect(app.read('angular.json')).toContain(
      '["@pergola/theme-basic/styles.css", "src/live.scss",],',
    );
  });

  it.each(allThemes())('switches to the $id theme, and keeps it', async ({ id, provider }) => {
    const app = await TestWorkspace.create();
    for (const other of allThemes()) await app.pergola('add', '--theme', other.id);
    await app.pergola('add', '--theme', id);
    await app.pergola('add');
    expect(app.read(CONFIG).match(/provideTheme\w+/g)).toEqual([provider, provider]);
    expect(app.styles()).toEqual([`@pergola/theme-${id}/styles.css`, 'src/styles.css']);
  });

  it('keeps to the lean stylesheet, in another theme and in a copy of its source', async () => {
    const app = await TestWorkspace.create();
    await app.pergola('add', '--theme', 'basic');
    app.edit('angular.json', 'theme-basic/styles.css', 'theme-basic/lean.css');
    await app.pergola('add', '--theme', 'sidebar');
    expect(app.styles()).toEqual(['@pergola/theme-sidebar/lean.css', 'src/styles.css']);
    await app.pergola('add-package', 'theme-sidebar', '--with-source-code');
    expect(app.styles()).toEqual(['projects/theme-sidebar/lean.css', 'src/styles.css']);
  });

  describe('the environment', () => {
    it("is the app's own, with its replacements", async () => {
      const app = await TestWorkspace.create();
      const development = ENVIRONMENT.replace('.ts', '.development.ts');
      const replacement = JSON.stringify([{ replace: ENVIRONMENT, with: development }]);
      app.edit('angular.json', '"sourceMap": true', `"fileReplacements": ${replacement}`);
      for (const path of [ENVIRONMENT, development])
        app.write(path, 'export const environment = {\n  mine: 1,\n};');
      await app.pergola('add', '--api', 'https://localhost:44300/');
      expect(app.read(development)).toBe(app.read(ENVIRONMENT));
      expect(app.read(ENVIRONMENT)).toBe(
        "export const environment = {\n  mine: 1,\n  application: { name: 'Shop' },\n  apis: { default: { url: 'https://localhost:44300' } },\n};",
      );
      await app.pergola('add', '--api', "https://example.com/it's");
      expect(app.read(ENVIRONMENT)).toContain("url: 'https://example.com/it\\'s'");
      expect(app.read(development)).toContain('44300');
    });

    it("is a file apart if the app's has a type of its own", async () => {
      const app = await TestWorkspace.create();
      app.write(ENVIRONMENT, 'export const environment: Mine = {};');
      await app.pergola('add');
      expect(app.read(ENVIRONMENT)).toBe('export const environment: Mine = {};');
      expect(app.read(CONFIG)).toContain('{ environment: pergolaEnvironment }');
    });
  });

  const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  it.each<[string, (text: string) => Buffer]>([
    ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['UTF-16', utf16],
    ['big-endian UTF-16', (text) => utf16(text).swap16()],
  ])('gives the same result for files with %s, and keeps that', async (_, save) => {
    const [clean, app] = [await TestWorkspace.create(), await TestWorkspace.create()];
    const paths = [
      'angular.json',
      'package.json',
      'tsconfig.json',
      'src/index.html',
      'src/main.ts',
      'src/app/app.ts',
      CONFIG,
      ROUTES,
      TEMPLATE,
    ];
    for (const path of paths) app.write(path, save(app.read(path)));
    for (const workspace of [clean, app]) {
      await workspace.pergola('add');
      await workspace.pergola('add-package', 'account');
      await workspace.pergola('add-package', 'theme-basic', '--with-source-code');
    }
    const files = app.files();
    for (const path of paths) expect(files[path]).toBe(save(clean.read(path)).toString('latin1'));
  });

  it.each<[string, string, string | RegExp, string, string]>([
    [
      'broken JSON',
      'angular.json',
      '"version": 1,',
      '"version": 1',
      'angular.json:4 has a syntax error',
    ],
    ['broken code', CONFIG, '= {', '= {{', `${CONFIG}:6 has a syntax error`],
    ['an old Angular', 'package.json', /(core": ")[^"]+/, '$1^20.1.0', 'this workspace has 20.1.0'],
    ['an old peer', 'package.json', /(rxjs": ")[^"]+/, '$1~6.6.0', 'package.json asks for ~6.6.0'],
    ['no bootstrap call', 'src/main.ts', /.*/s, '', 'calls bootstrapApplication()'],
    [
      'a computed configuration',
      'src/main.ts',
      'appConfig)',
      'load(appConfig))',
      "src/main.ts:5: the app's configuration",
    ],
    [
      'providers from a spread',
      CONFIG,
      /providers: (\[.*\])/s,
      '...base($1)',
      'its own "providers" array',
    ],
    [
      'an outlet with a binding',
      TEMPLATE,
      '<router-outlet',
      '<router-outlet (activate)="a > b"',
      'without attributes',
    ],
    [
      'a tsconfig that extends itself',
      'tsconfig.json',
      '"compileOnSave": false',
      '"extends": "./tsconfig.app"',
      'extends itself',
    ],
    [
      'an app on ABP',
      CONFIG,
      /$/,
      "import { provideAbpCore } from '@abp/ng.core'; provideAbpCore();",
      'migrate-from-abp',
    ],
    ['a huge file', 'src/main.ts', /$/, ' '.repeat(11 * 2 ** 20), 'limit of 10 MB'],
  ])('refuses %s, and changes nothing', async (_, path, from, to, message) => {
    const app = await TestWorkspace.create();
    app.edit(path, from, to);
    await app.expectRefusal(['add'], message);
  });

  it('refuses a bad option, and a file in the way', async () => {
    const app = await TestWorkspace.create();
    await app.expectRefusal(
      ['add', '--theme', 'shared'],
      'There is no theme "shared". Choose one of: basic',
    );
    for (const api of ['localhost:44300', '', '//example.com', 'https://example.com?a']) {
      await app.expectRefusal(['add', '--api', api], '--api needs an address');
    }
    app.write('src/app/home/home.page.ts', '// Mine.');
    await app.expectRefusal(['add'], 'src/app/home/home.page.ts already exists');
  });
});
