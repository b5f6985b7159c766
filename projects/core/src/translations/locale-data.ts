import { registerLocaleData } from '@angular/common';
import { Injectable, inject } from '@angular/core';
import { CORE_OPTIONS } from '../options/core-options';
import { ProblemReporter } from '../state/problem-reporter';

/** Loads the data that Angular's own `date` and `number` pipes need, through `registerLocaleFn`. */
@Injectable({ providedIn: 'root' })
export class LocaleData {
  readonly #loadModule = inject(CORE_OPTIONS).registerLocaleFn;
  readonly #problems = inject(ProblemReporter);
  readonly #registered = new Set<string>();
  readonly #loading = new Map<string, Promise<void>>();

  async load(culture: string): Promise<void> {
    if (!this.#loadModule || this.#registered.has(culture)) return;
    if (!this.#loading.has(culture)) {
      const work = this.#register(culture, this.#loadModule).finally(() =>
        this.#loading.delete(culture),
      );
      this.#loading.set(culture, work);
    }
    await this.#loading.get(culture);
  }

  /** The locale to format with: Angular's built-in one where `culture` has no data. */
  idOf(culture: string): string {
    return this.#registered.has(culture) ? culture : 'en-US';
  }

  async #register(culture: string, load: (culture: string) => Promise<unknown>): Promise<void> {
    try {
      const loaded = await load(culture);
      const data = (loaded as { default?: unknown } | undefined)?.default ?? loaded;
      // The function may have registered the data itself.
      if (Array.isArray(data)) registerLocaleData(data, culture);
      this.#registered.add(culture);
    } catch (error) {
      this.#problems.report(`Could not load Angular's locale data for "${culture}".`, error);
    }
  }
}
