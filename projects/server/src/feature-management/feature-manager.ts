import { Injectable } from '@nestjs/common';
import { ambientTenant } from '../current-user/current-tenant';
import { CurrentUser } from '../current-user/current-user';
import { FeatureStore } from '../features/feature-checker';
import { FeatureDefinitions, normalizeValue } from '../features/feature-definitions';
import { currentScope, IdentityData } from '../identity/identity-data';
import { storeValues } from '../identity/scoped-values';
import { Localizer } from '../localization/localizer';
import { refuseTenantUser } from '../tenant-management/host-only';
import { TenantManager } from '../tenant-management/tenant-manager';
import { ModuleErrors } from '../ui-texts/module-errors';
import { StoredFeature } from './stored-feature';

/**
 * Changes the features of a tenant or, with the id null, of the host. It checks no permission, but
 * refuses a signed-in user of a tenant.
 */
@Injectable()
export class FeatureManager {
  /** @internal */
  constructor(
    private readonly definitions: FeatureDefinitions,
    private readonly store: FeatureStore,
    private readonly tenants: TenantManager,
    private readonly data: IdentityData,
    private readonly localizer: Localizer,
    private readonly caller: CurrentUser,
    private readonly errors: ModuleErrors,
  ) {}

  /** The values that are stored, by name. */
  getStoredForTenant(tenantId: string | null): Promise<ReadonlyMap<string, string>> {
    return this.inTenant(tenantId, () => this.store.getValues());
  }

  /** Stores values by name, all or none. Null removes one, so that its default holds. */
  setForTenant(
    tenantId: string | null,
    values: Readonly<Record<string, string | null>>,
  ): Promise<void> {
    return this.inTenant(tenantId, () => {
      const checked = Object.entries(values).map(
        ([name, value]) => [name, this.check(tenantId, name, value)] as const,
      );
      // Its lock makes two who save at once take turns.
      return this.data.change((em) =>
        storeValues(em, StoredFeature, currentScope(), new Map(checked)),
      );
    });
  }

  /** Removes every stored value. */
  resetForTenant(tenantId: string | null): Promise<void> {
    return this.inTenant(tenantId, () =>
      this.data.change(async (em) => {
        em.remove(await em.find(StoredFeature, { scope: currentScope() }));
      }),
    );
  }

  private async inTenant<R>(tenantId: string | null, action: () => Promise<R>): Promise<R> {
    refuseTenantUser(this.caller);
    const tenant = tenantId === null ? null : await this.tenants.get(tenantId);
    return ambientTenant.run(tenant && { id: tenant.id, name: tenant.name }, action);
  }

  private check(tenantId: string | null, name: string, value: string | null): string | null {
    const feature = this.definitions.byName.get(name);
    if (!feature || !(tenantId || feature.isAvailableToHost)) {
      throw this.errors.create('FeatureManagement', 'UnknownFeature', { name });
    }
    if (value === null) return null;
    const normalized = normalizeValue(feature.valueType, value);
    if (normalized !== null) return normalized;
    const shown = (feature.displayName && this.localizer.find(feature.displayName)) || name;
    throw this.errors.create('FeatureManagement', 'InvalidFeatureValue', { name: shown });
  }
}
