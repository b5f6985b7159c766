import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '../support/test';
import { openFirstPage, test } from './support/scenario';
import { Shell, root } from './support/shell';
import { ANGULAR_21, TestApp } from './support/test-app';

async function commitAll(shell: Shell) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  await shell.run('git', 'init', '--quiet');
  await shell.run('git', 'add', '--all');
  await shell.run(
    'git',
    ...identity,
    '-c',
    'commit.gpgsign=false',
    'commit',
    '--quiet',
    '-m',
    'All',
  );
}

/** A repository of the checkout as it is now, uncommitted changes included. */
async function snapshot(folder: string) {
  const listed = await new Shell(root).run('git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const file of listed.split('\0').filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(folder, file));
  }
  const repository = new Shell(folder);
  await commitAll(repository);
  return repository;
}

test('Angular 21 from a git URL, and then on a colleague’s machine', async ({ shell, page }) => {
  const repository = await snapshot(join(shell.folder, 'pergola'));
  await test.step('an install in the checkout builds nothing', async () => {
    await repository.run('npm', 'run', 'prepare');
    expect(existsSync(join(repository.folder, 'dist'))).toBe(false);
  });

  const app = await TestApp.create(shell, ANGULAR_21, '--style=scss');
  app.setAngular({ ...ANGULAR_21, framework: '^21.2.0' });
  app.edit('.gitignore', /$/, '\n*.tgz\n');
  const url = `git+${pathToFileURL(repository.folder)}`;
  await test.step('npm install git+…', () => app.run('npm', 'install', '-D', url));
  await app.npx('pergola', 'add');
  expect(await app.npx('pergola', 'add')).toContain('Nothing to change.');
  await commitAll(app);

  await shell.run('git', 'clone', '--quiet', 'shop', 'colleague');
  for (const { folder } of [repository, app]) rmSync(folder, { recursive: true });
  const colleague = new TestApp(join(shell.folder, 'colleague'));
  await test.step('npm ci', () => colleague.run('npm', 'ci'));
  await colleague.expectOneAngular();
  await colleague.npx('pergola', 'eject', 'logo');
  await colleague.build();
  await colleague.whileServed(() => openFirstPage(page));
  expect(await colleague.npx('ng', 'test', '--watch=false')).toMatch(/Tests\s+1 passed/);
});
