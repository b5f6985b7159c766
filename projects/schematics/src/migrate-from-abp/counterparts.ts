import { packageOf } from '../packages/catalog';
import { exportsOf } from '../packages/exports';

/** Where Pergola has one of ABP's names. */
export interface Counterpart {
  module: string;
  name: string;
}

/** The package with what only a migrated app needs. */
const COMPAT = '@pergola/abp-compat';

/** The library behind ABP's sign-in. */
export const OIDC = 'angular-oauth2-oidc';

/** The library behind ABP's validation messages. */
export const NGX_VALIDATE = '@ngx-validate/core';

/** The one name of each such library that worked only because ABP set it up. */
const SET_UP_BY_ABP = new Map([
  [OIDC, 'OAuthService'],
  [NGX_VALIDATE, 'NgxValidateCoreModule'],
]);

/** Modules whose counterpart does not follow from their name. */
const MODULES = new Map([
  ['@abp/utils', '@pergola/core'],
  ['@abp/ng.components/chart.js', '@pergola/components/chart'],
  ['@abp/ng.permission-management', '@pergola/identity'],
  ['@abp/ng.theme.lepton-x', '@pergola/theme-sidebar'],
  ['@volosoft/abp.ng.theme.lepton-x', '@pergola/theme-sidebar'],
]);

const RENAMED = new Map([
  ['provideThemeLeptonX', 'provideThemeSidebarConfig'],
  ['ThemeLeptonXModule', 'ThemeSidebarModule'],
  ['eThemeLeptonXComponents', 'eThemeSidebarComponents'],
  ['asyncAuthGuard', 'authGuard'],
  ['abpOAuthGuard', 'authGuard'],
  ['asyncAbpOAuthGuard', 'authGuard'],
  ['AbpOAuthGuard', 'authGuard'],
  ['AuthGuard', 'authGuard'],
  ['PermissionGuard', 'permissionGuard'],
]);

/** Where a name is looked for when its own module's counterpart lacks it. */
const SHARED = ['@pergola/theme-shared', '@pergola/core', '@pergola/components/page'];

/** What ABP's core passes on from ngx-validate. */
const PASSED_ON = ['NgxValidateCoreModule', 'Validation'];

/** Whether a module belongs to ABP's Angular UI. Its proxy generator is a tool, and may stay. */
export function isAbpModule(module: string): boolean {
  return /^@(abp\/(ng\.(?!schematics)|utils(\/|$))|volo(soft)?\/(abp\.(commercial\.)?ng\.|ngx-))/.test(
    module,
  );
}

/** The Pergola entry point that takes an ABP module's place. */
export function entryPointFor(module: string): string | undefined {
  return ownEntryPointFor(module) ?? compatEntryPointsFor(module)[0];
}

/** The counterpart of a name that an ABP module exports. That of abp-compat comes first. */
export function counterpartOf(module: string, abpName: string): Counterpart | undefined {
  if (SET_UP_BY_ABP.get(module) === abpName) return inCompat(abpName);
  const entry = entryPointFor(module);
  if (!entry) return undefined;
  // Pergola may keep in /config what ABP has in the main entry point, and the other way round.
  const siblings = [`${entry}/config`, packageNameOf(entry)];
  const entries = [...compatEntryPointsFor(module), COMPAT, entry, ...siblings, ...SHARED];
  const found = firstWith(entries, abpName) ?? firstWith(entries, RENAMED.get(abpName) ?? abpName);
  if (found || !PASSED_ON.includes(abpName)) return found;
  return { module: NGX_VALIDATE, name: abpName };
}

/** The entry point of abp-compat that exports a name. */
export function inCompat(name: string): Counterpart | undefined {
  return firstWith(compatEntryPoints(), name);
}

/** The package that a module name belongs to. */
export function packageNameOf(module: string): string {
  return module.split('/', module.startsWith('@') ? 2 : 1).join('/');
}

function ownEntryPointFor(module: string): string | undefined {
  const [, name, subpath] = /^@abp\/ng\.([^/]+)(.*)$/.exec(module) ?? [];
  const entry = MODULES.get(module) ?? (name && `@pergola/${name.replaceAll('.', '-')}${subpath}`);
  return entry && exportsOf(entry) ? entry : undefined;
}

/** Those named with words of the module's name, such as `identity-proxy`, the closest first. */
function compatEntryPointsFor(module: string): string[] {
  if (!module.startsWith('@abp/ng.')) return [];
  const words = module.split(/\W/);
  const wordsOf = (entry: string): string[] => entry.slice(COMPAT.length + 1).split(/\W/);
  return compatEntryPoints()
    .filter((entry) => entry !== COMPAT && wordsOf(entry).every((word) => words.includes(word)))
    .sort((a, b) => wordsOf(b).length - wordsOf(a).length);
}

let compatEntries: string[] | undefined;

function compatEntryPoints(): string[] {
  return (compatEntries ??= [...(packageOf(COMPAT)?.entryPoints().keys() ?? [])]);
}

function firstWith(entries: readonly string[], name: string): Counterpart | undefined {
  const module = entries.find((entry) => exportsOf(entry)?.has(name));
  return module ? { module, name } : undefined;
}
