import { ForbiddenException, Injectable } from '@nestjs/common';
import { ambientTenant } from '../../current-user/current-tenant';
import { CurrentUser } from '../../current-user/current-user';
import { ValidationError } from '../../errors/errors';
import { isUuid } from '../../internal/text';
import { parseWith } from '../../internal/zod-errors';
import { Settings, type SettingScope } from '../../settings/settings';
import { Holders } from '../access/holder';
import { currentScope, IdentityData } from '../identity-data';
import { storeValues } from '../scoped-values';
import { GLOBAL, readValues, StoredSetting, userScope } from './setting-store';

/** Values by setting name. Null removes one, so that the next scope's holds. */
export type SettingValues = Readonly<Record<string, string | null>>;

/** Options of reading a setting for a user, a tenant or everyone. */
export interface SettingReadOptions {
  /** With false, gives only what was set in that very scope, or null. Default: true. */
  fallback?: boolean;
}

/**
 * Reads and changes stored settings. A user's value wins over the tenant's, that over the global
 * one, and that over the app's. The host counts as a tenant, whose id is null.
 */
@Injectable()
export class SettingManager {
  /** @internal */
  constructor(
    private readonly data: IdentityData,
    private readonly settings: Settings,
    private readonly holders: Holders,
    private readonly caller: CurrentUser,
  ) {}

  /** The value for a user of the current tenant. */
  async getForUser(
    userId: string,
    name: string,
    options?: SettingReadOptions,
  ): Promise<string | null> {
    const { id } = await this.holders.get({ userId });
    return this.read([userScope(id), currentScope(), GLOBAL], name, options);
  }

  /** The value for a tenant, or with null for the host. */
  async getForTenant(
    tenantId: string | null,
    name: string,
    options?: SettingReadOptions,
  ): Promise<string | null> {
    return this.inTenant(tenantId, () => this.read([currentScope(), GLOBAL], name, options));
  }

  /** The value for everyone who has no other. */
  getGlobal(name: string, options?: SettingReadOptions): Promise<string | null> {
    return this.read([GLOBAL], name, options);
  }

  /** Sets values for the current tenant, or for the host alone. */
  set(values: SettingValues): Promise<void> {
    return this.write('tenant', currentScope(), values);
  }

  /** Sets values for a user of the current tenant. */
  async setForUser(userId: string, values: SettingValues): Promise<void> {
    const { id } = await this.holders.getToChange({ userId });
    await this.write('user', userScope(id), values);
  }

  /** Sets values for a tenant, or with null for the host alone. */
  async setForTenant(tenantId: string | null, values: SettingValues): Promise<void> {
    await this.inTenant(tenantId, () => this.set(values));
  }

  /** Sets values for the host and every tenant. */
  async setGlobal(values: SettingValues): Promise<void> {
    await this.inTenant(null, () =>
      this.data.write(async () => {
        await this.write('global', GLOBAL, values);
        // Each user's idle timeout is cached with their access.
        await this.data.renewAllStamps();
      }),
    );
  }

  private inTenant<R>(tenantId: string | null, action: () => R): R {
    if (tenantId !== null && !isUuid(tenantId)) {
      throw new ValidationError([{ message: 'Expected a UUID or null', members: ['tenantId'] }]);
    }
    const id = tenantId?.toLowerCase();
    if (this.caller.tenantId && this.caller.tenantId !== id) {
      throw new ForbiddenException("A tenant's user can reach only that tenant's settings.");
    }
    return ambientTenant.run(id ? { id } : null, action);
  }

  private async read(
    scopes: string[],
    name: string,
    { fallback = true }: SettingReadOptions = {},
  ): Promise<string | null> {
    const appValue = this.settings.appValue(name);
    const stored = await readValues(this.data, fallback ? scopes : [scopes[0]], [name]);
    return stored.get(name) ?? (fallback ? appValue : null);
  }

  private async write(kind: SettingScope, scope: string, values: SettingValues): Promise<void> {
    const checked = new Map<string, string | null>();
    for (const [name, value] of Object.entries(values)) {
      checked.set(name, await this.check(kind, name, value));
    }
    await this.data.change((em) => storeValues(em, StoredSetting, scope, checked));
  }

  private async check(
    kind: SettingScope,
    name: string,
    value: string | null,
  ): Promise<string | null> {
    const { schema, scopes } = this.settings.definition(name);
    if (value === null) return null;
    if (scopes && !scopes.includes(kind)) {
      const message = `The setting "${name}" has no ${kind} values.`;
      throw new ValidationError([{ message, members: [name] }]);
    }
    if (!schema) return value;
    const result = await parseWith(schema, value, [name]);
    if (result.failures) throw new ValidationError(result.failures);
    return result.data;
  }
}
