import { Injectable, PendingTasks, inject, untracked } from '@angular/core';
import { cultureOf, matchCulture } from '../cultures/cultures';
import { TextStore } from '../translations/text-store';
import { SessionStateService } from '../session/session-state.service';
import { StateFactory } from '../state/state';
import { ApplicationConfigurationDto } from '../protocol/application-configuration';
import { ConfigurationSource, ServerTexts } from './configuration-source';
import { DEFAULT_LANGUAGE_SETTING, fromLocalConfiguration } from '../options/local-configuration';

/**
 * Brings configuration, texts and locale data in as one change, so that no render shows half of a
 * language. Of overlapping loads the newest wins.
 */
@Injectable({ providedIn: 'root' })
export class ConfigurationLoader {
  readonly #source = inject(ConfigurationSource);
  readonly #session = inject(SessionStateService);
  readonly #texts = inject(TextStore);
  readonly #tasks = inject(PendingTasks);
  #incoming?: Promise<ApplicationConfigurationDto>;
  #latest?: Promise<void>;
  #turn = 0;

  /** Whether a load is under way. */
  busy = false;
  readonly state = inject(StateFactory).create(fromLocalConfiguration({}));
  readonly loaded = inject(StateFactory).create(false);

  /** Loads everything anew. */
  loadAll(): Promise<void> {
    this.#incoming = untracked(() => this.#source.loadConfiguration());
    return this.loadLanguage();
  }

  /** Loads the session's language. */
  loadLanguage(): Promise<void> {
    const done = this.#tasks.add();
    return (this.#latest = untracked(() => this.#load(++this.#turn)).finally(done));
  }

  /** Resolves when no load is under way, however the last one ended. */
  async settled(): Promise<void> {
    for (let seen; seen !== this.#latest;) {
      seen = this.#latest;
      await seen?.catch(() => undefined);
    }
  }

  /** Shows the session's language with local texts alone, for when the server is out of reach. */
  async loadLocalLanguage(): Promise<void> {
    const culture = this.#session.getLanguage() || 'en';
    await this.#texts.preload(culture, 'en');
    if (!this.loaded()) this.state.set(fromLocalConfiguration({ defaultLanguage: culture }));
  }

  async #load(turn: number): Promise<void> {
    this.busy = true;
    const result = await this.#fetch().then(
      (configuration) => ({ configuration }),
      (error: unknown) => ({ error }),
    );
    if (turn !== this.#turn) return this.#latest;
    this.#incoming = undefined;
    this.busy = false;
    if ('configuration' in result) {
      this.state.set(result.configuration);
      this.loaded.set(true);
    }
    // The session holds the language that shows: normalized, or the old one after a failure.
    if (this.loaded())
      this.#session.setLanguage(this.state().localization.currentCulture.cultureName);
    if ('error' in result) throw result.error;
  }

  async #fetch(): Promise<ApplicationConfigurationDto> {
    const early = this.#incoming && this.#source.isRemote ? this.#loadLikelyTexts() : undefined;
    const configuration = await (this.#incoming ?? this.state());
    const { localization } = configuration;
    const offered = (localization.languages ?? []).map((language) => language.cultureName);
    const culture =
      matchCulture(this.#session.getLanguage(), offered) ?? localization.currentCulture.cultureName;
    const [{ resources = {}, currentCulture }] = await Promise.all([
      early?.culture === culture ? early.texts : this.#source.loadTexts(culture),
      this.#texts.preload(culture, defaultLanguageOf(configuration)),
    ]);
    return {
      ...configuration,
      localization: {
        ...localization,
        resources,
        currentCulture:
          currentCulture?.cultureName === culture ? currentCulture : cultureOf(culture),
      },
    };
  }

  /** Saves a round trip: the configuration names the language, but can mostly be foreseen. */
  #loadLikelyTexts(): { culture: string; texts: Promise<ServerTexts> } | undefined {
    const culture = this.#session.getLanguage() || this.#source.likelyLanguage();
    if (!culture) return undefined;
    const texts = this.#source.loadTexts(culture);
    // A failure counts only if the guess turns out right.
    texts.catch(() => undefined);
    void this.#texts.preload(culture, defaultLanguageOf(this.state()));
    // A browser's first number format is slow to make, and the processor is idle until the answers.
    new Intl.NumberFormat();
    return { culture, texts };
  }
}

function defaultLanguageOf({ setting }: ApplicationConfigurationDto): string {
  return setting.values[DEFAULT_LANGUAGE_SETTING] ?? 'en';
}
