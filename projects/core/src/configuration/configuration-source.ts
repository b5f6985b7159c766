import {
  DOCUMENT,
  Injectable,
  Injector,
  REQUEST,
  inject,
  runInInjectionContext,
} from '@angular/core';
import { EnvironmentService } from '../environment/environment.service';
import { ShellApi } from './shell-api';
import { matchCulture } from '../cultures/cultures';
import { CORE_OPTIONS } from '../options/core-options';
import { toPromise } from '../state/awaitable';
import {
  ApplicationConfigurationDto,
  ApplicationLocalizationConfigurationDto,
} from '../protocol/application-configuration';
import { fromLocalConfiguration } from '../options/local-configuration';

export type ServerTexts = Partial<ApplicationLocalizationConfigurationDto>;

/** Fetches configuration and texts from the app's own options or from its server. */
@Injectable({ providedIn: 'root' })
export class ConfigurationSource {
  readonly #injector = inject(Injector);
  readonly #local = inject(CORE_OPTIONS).configuration;
  readonly #environment = inject(EnvironmentService);
  readonly #api = inject(ShellApi);

  /** Explicit local configuration wins, so that an app can call an API that is not ABP's. */
  get isRemote(): boolean {
    return !this.#local && !!this.#environment.getApiUrl();
  }

  async loadConfiguration(): Promise<ApplicationConfigurationDto> {
    if (this.isRemote) {
      const answer = await this.#api.get<ApplicationConfigurationDto>(
        'application-configuration',
        (body) => !!body.localization?.currentCulture?.cultureName,
        { includeLocalizationResources: false },
      );
      return { ...fromLocalConfiguration({}), ...answer };
    }
    const local =
      typeof this.#local === 'function'
        ? await toPromise(runInInjectionContext(this.#injector, this.#local))
        : this.#local;
    return fromLocalConfiguration(local ?? {}, this.#browserLanguages());
  }

  async loadTexts(cultureName: string): Promise<ServerTexts> {
    if (!this.isRemote) return {};
    return this.#api.get<ServerTexts>('application-localization', (body) => !!body.resources, {
      cultureName,
      onlyDynamics: false,
    });
  }

  /** The language of `index.html` if the browser asks for it too: most servers then choose it. */
  likelyLanguage(): string | undefined {
    const declared = this.#injector.get(DOCUMENT).documentElement.getAttribute('lang') ?? '';
    const wanted = this.#browserLanguages()?.[0] ?? '';
    // The usual case, told without the locale tables, whose loading would hold up the request.
    return `${wanted}-`.startsWith(`${declared}-`) ? declared : matchCulture(wanted, [declared]);
  }

  #browserLanguages(): readonly string[] | undefined {
    const header = this.#injector.get(REQUEST, null)?.headers.get('accept-language');
    return (
      header?.split(',', 20).map((entry) => entry.split(';')[0]) ??
      this.#injector.get(DOCUMENT).defaultView?.navigator?.languages
    );
  }
}
