import { Injectable, inject } from '@angular/core';
import { AbstractControl, FormArray, FormGroup } from '@angular/forms';
import { getRemoteError } from '@pergola/core';
import { CustomHttpErrorHandlerService, ɵHttpErrorService } from '@pergola/theme-shared/shell';

/**
 * Puts a failed request's validation errors on the controls that they name, until those change.
 * @param accepts Limits the controls that may take an error.
 * @returns The messages that found no control.
 */
export function applyServerErrors(
  form: AbstractControl,
  error: unknown,
  accepts: (control: AbstractControl) => boolean = (control) => control.enabled,
): string[] {
  const { placed, unplaced } = place(form, error, accepts);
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

interface Claimant {
  form: AbstractControl;
  shows(control: AbstractControl): boolean;
  focusFirstInvalid(): void;
}

/** Hands reported validation errors to the form that the user last edited or submitted. */
@Injectable({ providedIn: 'root' })
export class ServerErrorRouter implements CustomHttpErrorHandlerService {
  private readonly errors = inject(ɵHttpErrorService);
  private claimant?: Claimant;
  private readonly accepts = (control: AbstractControl) => !!this.claimant?.shows(control);

  readonly priority = 0;

  constructor() {
    this.errors.temporaryHandlers.add(this);
  }

  claim(claimant: Claimant): void {
    this.claimant = claimant;
  }

  release(claimant: Claimant): void {
    if (this.claimant === claimant) this.claimant = undefined;
  }

  canHandle(error: unknown): boolean {
    return !!this.claimant && place(this.claimant.form, error, this.accepts).placed.size > 0;
  }

  execute(error: unknown): void {
    if (!this.claimant) return;
    const unplaced = applyServerErrors(this.claimant.form, error, this.accepts);
    this.claimant.focusFirstInvalid();
    if (!unplaced.length) return;
    const title = `_::${getRemoteError(error)?.message}`;
    this.errors.show({ status: 400, title, details: `_::${unplaced.join('\n')}` });
  }
}

function place(
  form: AbstractControl,
  error: unknown,
  accepts: (control: AbstractControl) => boolean,
) {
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
