import { SchematicsException } from '@angular-devkit/schematics';
import { pascalCase } from '../names/words';
import { Names, namesOf } from './names';
import { Reference } from './page';

/** Whether a field refers to the page's own kind of record. That must be optional. */
export function isSelfReference({ singular, plural }: Names, field: Reference): boolean {
  if (![singular, plural].includes(pascalCase(field.target))) return false;
  if (field.optional) return true;
  throw new SchematicsException(
    `"${field.name}" refers to ${singular} itself, so the first record could never be saved. Make it optional: ref(${singular})?`,
  );
}

/** Stops the command, because what a field refers to is not there. */
export function refuseTarget({ name, target }: Reference, cause: string): never {
  throw new SchematicsException(
    `"${name}" refers to ${target}, but ${cause}. Generate that page first.`,
  );
}

/** What a reference may mean: its name as it is, as for a page with a `--plural`, or its singular. */
export function targetNames({ target }: Reference): Names[] {
  return [namesOf(target, target), namesOf(target)];
}
