import { Injectable, inject } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { getRemoteError } from '@pergola/core';
import { CustomHttpErrorHandlerService, ɵHttpErrorService } from '@pergola/theme-shared/shell';
import { applyPlacement, place } from './server-errors';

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
    const unplaced = applyPlacement(place(this.claimant.form, error, this.accepts));
    this.claimant.focusFirstInvalid();
    if (!unplaced.length) return;
    const title = `_::${getRemoteError(error)?.message}`;
    this.errors.show({ status: 400, title, details: `_::${unplaced.join('\n')}` });
  }
}
