import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { TestWorkspace } from '../../testing/test-workspace';

describe('the pergola command', () => {
  it('explains itself', async () => {
    const app = await TestWorkspace.create();
    expect(await app.pergola('--help')).toMatch(
      /add .*add-package <package>.*eject <part>.*migrate-from-abp/s,
    );
    expect(await app.pergola('add-package', '-h')).toMatch(
      /<package>.*--with-source-code.*--project <value>.*--dry-run/s,
    );
    expect(await app.pergola('--version')).toMatch(/^\d+\.\d+\.\d+$/);
  });

  it.each([
    [['install'], 'There is no command "install"'],
    [['add', '--them', 'basic'], 'has no option --them. It has: --theme, --api'],
    [['eject', 'logo', '--force'], 'pergola eject has no option --force. It has: --project'],
    [['add', 'sidebar'], "Unexpected argument 'sidebar'"],
    [['eject'], 'Name one part'],
    [['eject', 'logo', 'menu'], 'Name one part'],
  ])('refuses %j', async (args, message) => {
    await (await TestWorkspace.create()).expectRefusal(args, message);
  });

  it('needs a workspace', async () => {
    const app = await TestWorkspace.create();
    rmSync(join(app.folder, 'angular.json'));
    await app.expectRefusal(['add'], 'no angular.json is here or above');
  });
});
