import { PlatformLocation } from '@angular/common';
import { Injectable, inject } from '@angular/core';
import { CurrentTenantDto } from '../protocol/application-configuration';
import { ConfigurationSource } from '../configuration/configuration-source';
import { EnvironmentService } from '../environment/environment.service';
import { ShellApi } from '../configuration/shell-api';
import { SessionStateService } from '../session/session-state.service';
import { CORE_OPTIONS } from '../options/core-options';

/** Takes the tenant from the page's host name or query, before the configuration is loaded. */
@Injectable({ providedIn: 'root' })
export class TenantResolver {
  readonly #location = inject(PlatformLocation);
  readonly #source = inject(ConfigurationSource);
  readonly #environment = inject(EnvironmentService);
  readonly #session = inject(SessionStateService);
  readonly #api = inject(ShellApi);
  readonly #tenantKey = inject(CORE_OPTIONS).tenantKey ?? '__tenant';
  /** As it was before the tenant's name was filled in. */
  #baseUrl?: string;

  domainTenant: CurrentTenantDto | null = null;

  async resolve(): Promise<void> {
    this.#baseUrl ??= this.#environment.getEnvironment().application?.baseUrl ?? '';
    const fromQuery = new URLSearchParams(this.#location.search).get(this.#tenantKey);
    if (!this.#source.isRemote || !(fromQuery || this.#baseUrl.includes('{0}'))) return;

    const { fillIn, nameInHost, requireTenant } = await import('./tenant-lookup');
    const fromHost = nameInHost(this.#baseUrl, this.#location.hostname);
    this.#environment.setState(fillIn(this.#environment.getEnvironment(), fromHost));
    const name = fromHost ?? fromQuery;
    if (!name) return;
    const tenant = await requireTenant(this.#api, name);
    if (fromHost) this.domainTenant = tenant;
    this.#session.setTenant(tenant);
  }
}
