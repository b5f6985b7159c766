import { SchematicsException, Tree } from '@angular-devkit/schematics';
import { pascalCase } from '../names/words';
import { Application } from '../workspace/application';
import { Package, allPackages } from './catalog';
import { exportsOf } from './exports';
import { sourceFolderOf } from './source-copies';

/** A package that gives an app its layouts. */
export interface Theme {
  /** What `--theme` calls it. */
  id: string;
  package: Package;
  /** The exported function that makes it the app's theme. */
  provider: string;
  /** The `NgModule` whose `forRoot()` does the same. */
  module: string;
}

/** Each `theme-<id>` package that exports a `provideTheme<Id>Config`. */
export function allThemes(): Theme[] {
  return allPackages()
    .filter(({ id }) => id.startsWith('theme-'))
    .map((item) => {
      const name = pascalCase(item.id);
      const id = item.id.slice('theme-'.length);
      return { id, package: item, provider: `provide${name}Config`, module: `${name}Module` };
    })
    .filter((theme) => exportsOf(theme.package.name)?.has(theme.provider));
}

/** The theme that `--theme` names. */
export function themeNamed(id: string): Theme {
  const themes = allThemes();
  const found = themes.find((theme) => theme.id === id);
  if (found) return found;
  const known = themes.map((theme) => theme.id).join(', ');
  throw new SchematicsException(`There is no theme "${id}". Choose one of: ${known}.`);
}

/** The theme that an app provides. */
export function themeOf(app: Application): Theme | undefined {
  return allThemes().find((theme) => app.findCall(theme.provider, `${theme.module}.forRoot`));
}

/** How angular.json names a theme's stylesheet: in the package, or in the workspace's copy. */
export function stylesheetOf(tree: Tree, theme: Theme, file = 'styles.css'): string {
  return `${sourceFolderOf(tree, theme.package) ?? theme.package.name}/${file}`;
}
