import { Rule, SchematicContext, Tree } from '@angular-devkit/schematics';
import { NodePackageInstallTask, RunSchematicTask } from '@angular-devkit/schematics/tasks';
import { satisfies, valid } from 'semver';
import { installedVersion } from './angular-version';
import { PackageJson } from './package-json';

/** Angular's packages that have versions of their own. The others need exactly the core's. */
const VERSIONED_APART = /\/(cdk|aria|material|google-maps|youtube-player|fire|cli|build|ssr|pwa)\b/;

/** Whether a package must have the same version as `@angular/core`. */
export function isFramework(name: string): boolean {
  return name.startsWith('@angular/') && !VERSIONED_APART.test(name);
}

/**
 * Installs once the files are written. For a new package's peers npm takes the newest Angular patch,
 * and then fails against an older one in the lock file. So Angular is held at its installed version
 * for the install, and gets its ranges back afterwards.
 */
export function scheduleInstall(tree: Tree, context: SchematicContext): void {
  const packageJson = new PackageJson(tree);
  const version = installedVersion(tree, '@angular/core') ?? '';
  const held = Object.entries(packageJson.all()).filter(
    ([name, spec]) => isFramework(name) && !valid(spec) && satisfies(version, spec),
  );
  for (const [name] of held) packageJson.set(name, version);

  const installed = context.addTask(new NodePackageInstallTask());
  if (!held.length) return;
  const restore = new RunSchematicTask('restore-ranges', { ranges: Object.fromEntries(held) });
  const restored = context.addTask(restore, [installed]);
  // The lock file records the ranges too.
  context.addTask(new NodePackageInstallTask(), [restored]);
}

/** The private schematic that ends the hold. */
export function restoreRanges({ ranges }: { ranges: Record<string, string> }): Rule {
  return (tree) => {
    for (const [name, range] of Object.entries(ranges)) new PackageJson(tree).set(name, range);
  };
}
