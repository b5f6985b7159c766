import { posix } from 'node:path';
import ts from 'typescript';
import { TestWorkspace } from '../../testing/test-workspace';
import { allThemes } from '../packages/themes';
import { partsOf } from './parts';

const LOGO = 'src/app/theme/logo/logo.component.ts';

describe('pergola eject', () => {
  let app: TestWorkspace;

  beforeEach(async () => {
    app = await TestWorkspace.create({ prefix: 'acme' });
    await app.pergola('add');
  });

  it('copies a part and registers it, once', async () => {
    await app.pergola('eject', 'logo');
    expect(app.read(LOGO)).toContain("selector: 'abp-logo, acme-logo'");
    expect(app.read('src/app/theme/logo/provide-logo.ts')).toContain('key: eThemeComponents.Logo');
    expect(app.read('src/app/app.config.ts')).toContain('provideLogoReplacement()');

    app.write(LOGO, '// Mine.');
    expect(await app.pergola('eject', 'logo')).toMatch(/Nothing to change.*already ejected/s);
  });

  it.each(allThemes())(
    'ejects each part of the $id theme with only public imports',
    async (theme) => {
      await app.pergola('add', '--theme', theme.id);
      const parts = partsOf(theme);
      expect(parts.map(({ id }) => id)).toEqual(
        expect.arrayContaining(['logo', 'routes', 'application-layout']),
      );
      for (const { id } of parts) await app.pergola('eject', id);

      const files = app.files();
      for (const path of Object.keys(files).filter((name) => /theme\/.*\.ts$/.test(name))) {
        expect(files[path]).not.toMatch(/'@pergola\/theme-[\w-]+\//);
        const local = ts
          .preProcessFile(files[path])
          .importedFiles.filter(({ fileName }) => fileName.startsWith('.'));
        for (const { fileName } of local)
          expect(Object.keys(files)).toContain(posix.join(posix.dirname(path), `${fileName}.ts`));
      }
    },
  );

  it('keeps a layout checking its page under Angular 22', async () => {
    app.write('node_modules/@angular/core/package.json', '{ "version": "22.0.0" }');
    await app.pergola('eject', 'empty-layout');
    await app.pergola('eject', 'logo');
    expect(app.read('src/app/theme/empty-layout/empty-layout.component.ts')).toContain(
      'changeDetection: ChangeDetectionStrategy.Eager',
    );
    expect(app.read(LOGO)).not.toContain('Eager');
  });

  it('refuses an unknown part, a file in the way, a copied theme and an app without a theme', async () => {
    await app.expectRefusal(['eject', '../logo'], /no part "..\/logo". It has: .*logo, menu/);
    app.write(LOGO, '// Mine.');
    await app.expectRefusal(['eject', 'logo'], `${LOGO} already exists`);
    await app.pergola('add-package', 'theme-basic', '--with-source-code');
    await app.expectRefusal(
      ['eject', 'menu'],
      'Edit projects/theme-basic/src/routes/routes.component.ts',
    );
    app.edit('src/app/app.config.ts', 'provideThemeBasicConfig()', '');
    await app.expectRefusal(['eject', 'menu'], 'provides no Pergola theme');
  });
});
