import { Injectable, inject, untracked } from '@angular/core';
import { CORE_OPTIONS } from '../options/core-options';
import { ProblemReporter } from '../state/problem-reporter';
import { StateFactory } from '../state/state';
import { cultureChain, cultureName } from '../cultures/cultures';
import { LocaleData } from './locale-data';
import { SHELL_TEXTS } from './shell-texts/shell-texts';
import { CultureTexts, TextsFile } from '../cultures/texts';

/** The texts that the app and its libraries bring along, as opposed to a server's. */
@Injectable({ providedIn: 'root' })
export class TextStore {
  readonly #problems = inject(ProblemReporter);
  readonly #localeData = inject(LocaleData);
  readonly #states = inject(StateFactory);
  readonly #entries = this.#states.create<readonly CultureTexts[]>([
    ...SHELL_TEXTS,
    ...(inject(CORE_OPTIONS).localizations ?? []),
  ]);
  readonly #loaded = this.#states.create(new Map<CultureTexts, TextsFile>());
  readonly #loading = new Map<CultureTexts, Promise<void>>();
  #needed = new Set<string | undefined>();

  /** Adds texts. Resolves once those that the current language needs are there. */
  async add(additions: readonly CultureTexts[]): Promise<void> {
    this.#entries.set([...new Set([...untracked(this.#entries), ...additions])]);
    await this.loadNeeded();
  }

  /** Loads what showing `culture` takes. A failure is reported and leaves fallback texts. */
  async preload(culture: string, defaultCulture: string): Promise<void> {
    this.#needed = new Set([...cultureChain(culture), ...fallbackCultures(defaultCulture)]);
    await Promise.all([this.loadNeeded(), this.#localeData.load(culture)]);
  }

  /** The loaded texts for `cultures`, given nearest first, with the strongest last. */
  layers(cultures: readonly string[], fallback: boolean): TextsFile {
    return [...cultures].reverse().flatMap((culture) =>
      this.#entries()
        .filter((entry) => !!entry.fallback === fallback && cultureName(entry.culture) === culture)
        .flatMap((entry) =>
          Array.isArray(entry.resources) ? entry.resources : (this.#loaded().get(entry) ?? []),
        ),
    );
  }

  /** Resolves once the texts that the current language needs are there. */
  loadNeeded(): Promise<unknown> {
    const needed = untracked(this.#entries).filter(({ culture }) => {
      const name = cultureName(culture);
      if (!name) this.#problems.reportOnce(`"${culture}" in localizations is not a culture name.`);
      return this.#needed.has(name);
    });
    for (const entry of needed) {
      if (!this.#loading.has(entry)) this.#loading.set(entry, this.#load(entry));
    }
    return Promise.all(needed.map((entry) => this.#loading.get(entry)));
  }

  async #load(entry: CultureTexts): Promise<void> {
    if (Array.isArray(entry.resources)) return;
    try {
      const loaded = await Promise.resolve().then(entry.resources);
      const resources = Array.isArray(loaded) ? loaded : loaded?.default;
      if (!Array.isArray(resources)) throw new Error('The loader must give an array of resources.');
      this.#loaded.set(new Map(this.#loaded()).set(entry, resources));
    } catch (error) {
      this.#loading.delete(entry);
      this.#problems.report(`Could not load the "${entry.culture}" texts.`, error);
    }
  }
}

/** The cultures whose texts stand in for missing ones, nearest first. */
export function fallbackCultures(defaultCulture: string): string[] {
  return [...new Set([...cultureChain(defaultCulture), 'en'])];
}
