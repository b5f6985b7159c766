import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { Package } from '../packages/catalog';
import { exportsOf, originOf } from '../packages/exports';
import { Theme } from '../packages/themes';

/** A component of a theme that an app can replace. */
export interface Part {
  /** What `pergola eject` calls it. */
  id: string;
  /** Its member of `eThemeComponents`. */
  key: string;
  className: string;
  /** The theme's package, or the one that the theme has it from. */
  owner: Package;
  /** Its file in that package. */
  file: string;
  /** Its folder there, which holds nothing else. */
  folder: string;
}

const ALIASES = new Map([['menu', 'routes']]);

/** The theme's `<Key>Component` for each key of `eThemeComponents`. */
export function partsOf(theme: Theme): Part[] {
  const keys = exportsOf('@pergola/theme-shared')?.get('eThemeComponents');
  const members = keys && ts.isEnumDeclaration(keys) ? keys.members : [];
  return members.flatMap(({ name }) => {
    const key = name.getText();
    const className = `${key}Component`;
    const declaration = exportsOf(theme.package.name)?.get(className);
    if (!declaration) return [];
    const { owner, file } = originOf(declaration);
    const id = key.replace(/\B[A-Z]/g, '-$&').toLowerCase();
    return { id, key, className, owner, file, folder: posix.dirname(file) };
  });
}

/** The part of that name. */
export function partNamed(theme: Theme, name: string): Part {
  const parts = partsOf(theme);
  const found = parts.find(({ id }) => id === (ALIASES.get(name) ?? name));
  if (found) return found;
  const known = [...parts.map(({ id }) => id), ...ALIASES.keys()].sort().join(', ');
  throw new SchematicsException(`The ${theme.id} theme has no part "${name}". It has: ${known}.`);
}
