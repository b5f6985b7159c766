import { DOCUMENT, DestroyRef, Injectable, Injector, inject } from '@angular/core';
import { FormScope, ScopedField } from './form-scope';
import { ServerErrorRouter } from './server-error-router';

/** The forms that have a field in the page. */
@Injectable({ providedIn: 'root' })
export class FormScopes {
  readonly #injector = inject(Injector);
  readonly #router = inject(ServerErrorRouter);
  readonly #scopes = new Map<unknown, FormScope>();

  /** The controls that the user has been to since they were last reset. */
  readonly visited = new WeakSet<object>();

  constructor() {
    const document = inject(DOCUMENT);
    const onClick = ({ target }: Event) => {
      const button = (target as Element).closest?.('button');
      if (button) this.#scopes.forEach((scope) => scope.noteClick(button));
    };
    document.addEventListener('click', onClick);
    inject(DestroyRef).onDestroy(() => document.removeEventListener('click', onClick));
  }

  join(form: unknown, field: ScopedField): FormScope {
    const scope = this.#scopes.get(form) ?? new FormScope(this.#injector);
    this.#scopes.set(form, scope);
    scope.fields.add(field);
    return scope;
  }

  leave(form: unknown, field: ScopedField): void {
    const scope = this.#scopes.get(form);
    scope?.fields.delete(field);
    if (!scope || scope.fields.size) return;
    this.#scopes.delete(form);
    this.#router.release(scope);
  }
}
