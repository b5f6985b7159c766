import { AbstractControl, FormArray, FormGroup } from '@angular/forms';
import { getRemoteError } from '@pergola/core';

/** Where a failed request's validation errors belong. */
export interface Placement {
  placed: Map<AbstractControl, string[]>;
  unplaced: string[];
}

/**
 * Puts a failed request's validation errors on the controls that they name, until those change.
 * @returns The messages that found no control.
 */
export function applyServerErrors(form: AbstractControl, error: unknown): string[] {
  return applyPlacement(place(form, error, (control) => control.enabled));
}

export function applyPlacement({ placed, unplaced }: Placement): string[] {
  for (const [control, messages] of placed) {
    control.markAsDirty();
    control.setErrors({ ...control.errors, server: { message: messages.join(' ') } });
  }
  return unplaced;
}

/** Lets the user submit again: the cause may have been another field, or may have passed. */
export function clearServerErrors(control: AbstractControl): void {
  childrenOf(control).forEach(([, child]) => clearServerErrors(child));
  if (!control.errors?.['server']) return;
  const { server, ...others } = control.errors;
  control.setErrors(Object.keys(others).length ? others : null);
}

export function place(
  form: AbstractControl,
  error: unknown,
  accepts: (control: AbstractControl) => boolean,
): Placement {
  const placed = new Map<AbstractControl, string[]>();
  const unplaced: string[] = [];
  for (const { message, members } of getRemoteError(error)?.validationErrors ?? []) {
    const controls = (members ?? [])
      .map((member) => find(form, member) ?? find(form, `extraProperties.${member}`))
      .filter((control): control is AbstractControl => !!control && accepts(control));
    if (!controls.length) unplaced.push(message);
    for (const control of controls) placed.set(control, [...(placed.get(control) ?? []), message]);
  }
  return { placed, unplaced };
}

/** Servers write members such as `address.City` and `lines[0].Name`, so case is ignored. */
function find(form: AbstractControl, member: string): AbstractControl | undefined {
  const names = member.toLowerCase().match(/[^.[\]$]+/g) ?? [''];
  return names.reduce<AbstractControl | undefined>(
    (parent, name) => childrenOf(parent).find(([key]) => key.toLowerCase() === name)?.[1],
    form,
  );
}

function childrenOf(control: AbstractControl | undefined): [string, AbstractControl][] {
  const isParent = control instanceof FormGroup || control instanceof FormArray;
  return isParent ? Object.entries(control.controls) : [];
}
