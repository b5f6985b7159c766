import { exportsOf } from '../packages/exports';

/** Where Pergola has one of ABP's names. */
export interface Counterpart {
  module: string;
  name: string;
}

/** Modules whose counterpart does not follow from their name. */
const MODULES = new Map([
  ['@abp/utils', '@pergola/core'],
  ['@abp/ng.components/chart.js', '@pergola/components/chart'],
  ['@abp/ng.theme.lepton-x', '@pergola/theme-sidebar'],
  ['@volosoft/abp.ng.theme.lepton-x', '@pergola/theme-sidebar'],
]);

const RENAMED = new Map([
  ['provideThemeLeptonX', 'provideThemeSidebarConfig'],
  ['ThemeLeptonXModule', 'ThemeSidebarModule'],
  ['eThemeLeptonXComponents', 'eThemeSidebarComponents'],
  ['asyncAuthGuard', 'authGuard'],
  ['AuthGuard', 'authGuard'],
  ['PermissionGuard', 'permissionGuard'],
]);

/** Where a name is looked for when its own module's counterpart lacks it. */
const SHARED = ['@pergola/theme-shared', '@pergola/core', '@pergola/components/page'];

/** Whether a module belongs to ABP's Angular UI. Its proxy generator is a tool, and may stay. */
export function isAbpModule(module: string): boolean {
  return /^@(abp\/(ng\.(?!schematics)|utils(\/|$))|volo(soft)?\/(abp\.(commercial\.)?ng\.|ngx-))/.test(
    module,
  );
}

/** The Pergola entry point that takes an ABP module's place. */
export function entryPointFor(module: string): string | undefined {
  const [, name, subpath] = /^@abp\/ng\.([^/]+)(.*)$/.exec(module) ?? [];
  const entry = MODULES.get(module) ?? (name && `@pergola/${name.replaceAll('.', '-')}${subpath}`);
  return entry && exportsOf(entry) ? entry : undefined;
}

/** The counterpart of a name that an ABP module exports. */
export function counterpartOf(module: string, abpName: string): Counterpart | undefined {
  const entry = entryPointFor(module);
  if (!entry) return undefined;
  const candidates = [abpName, RENAMED.get(abpName) ?? abpName].flatMap((name) =>
    [entry, ...SHARED].map((candidate) => ({ module: candidate, name })),
  );
  return candidates.find((candidate) => exportsOf(candidate.module)?.has(candidate.name));
}

/** The package that a module name belongs to. */
export function packageNameOf(module: string): string {
  return module.split('/', module.startsWith('@') ? 2 : 1).join('/');
}
