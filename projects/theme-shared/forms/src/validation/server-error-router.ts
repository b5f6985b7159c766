import { Injectable, inject } from '@angular/core';
import { getRemoteError } from '@pergola/core';
import { CustomHttpErrorHandlerService, ɵHttpErrorService } from '@pergola/theme-shared/shell';
import type { FieldState } from './field';
import { FormScope } from './form-scope';
import { Placement, place } from './server-errors';

/** Hands reported validation errors to the form that the user last edited or submitted. */
@Injectable({ providedIn: 'root' })
export class ServerErrorRouter implements CustomHttpErrorHandlerService {
  readonly #errors = inject(ɵHttpErrorService);
  #claimant?: FormScope;

  readonly priority = 0;

  constructor() {
    this.#errors.temporaryHandlers.add(this);
  }

  claim(claimant: FormScope | undefined): void {
    this.#claimant = claimant ?? this.#claimant;
  }

  release(claimant: FormScope): void {
    if (this.#claimant === claimant) this.#claimant = undefined;
  }

  canHandle(error: unknown): boolean {
    return this.#place(error).placed.size > 0;
  }

  execute(error: unknown): void {
    const { placed, unplaced } = this.#place(error);
    placed.forEach((message, field) => field.setServerError(message));
    this.#claimant?.focusFirstInvalid();
    if (!unplaced.length) return;
    const title = `_::${getRemoteError(error)?.message}`;
    this.#errors.show({ status: 400, title, details: `_::${unplaced.join('\n')}` });
  }

  #place(error: unknown): Placement<FieldState> {
    return place(error, (path) => this.#claimant?.find(path));
  }
}
