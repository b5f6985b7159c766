import { Entity, PrimaryKey, Property } from '@mikro-orm/core';
import { Injectable } from '@nestjs/common';
import { Audited, DisableAuditing } from '../../auditing/decorators';
import { ValidationError } from '../../errors/errors';
import { parseWith } from '../../internal/zod-errors';
import { Settings, SettingStore } from '../../settings/settings';
import { currentScope, IdentityData } from '../identity-data';

@Audited()
@Entity({ tableName: 'settings' })
export class StoredSetting {
  @PrimaryKey({ type: 'text' }) scope!: string;
  @PrimaryKey({ type: 'text' }) name!: string;
  /** It may be a secret of the app's, and nothing in the column's name would say so. */
  @DisableAuditing() @Property({ type: 'text' }) value!: string;
}

/** Reads the current tenant's values from the database. */
@Injectable()
export class DatabaseSettingStore extends SettingStore {
  constructor(private readonly data: IdentityData) {
    super();
  }

  override async getValues(names: readonly string[]): Promise<ReadonlyMap<string, string>> {
    const sql = 'select name, value from #settings where scope = ? and name in (?)';
    const rows = await this.data.query<StoredSetting>(sql, [currentScope(), names]);
    return new Map(rows.map(({ name, value }) => [name, value]));
  }
}

/** Changes settings at run time. */
@Injectable()
export class SettingManager {
  /** @internal */
  constructor(
    private readonly data: IdentityData,
    private readonly settings: Settings,
  ) {}

  /** Sets values for the current tenant, or for the host alone. Null restores the app's value. */
  async set(values: Readonly<Record<string, string | null>>): Promise<void> {
    const checked = new Map(Object.entries(values));
    for (const [name, value] of checked) {
      const { schema } = this.settings.definition(name);
      if (!schema || value === null) continue;
      const result = await parseWith(schema, value, [name]);
      if (result.failures) throw new ValidationError(result.failures);
      checked.set(name, result.data);
    }
    await this.data.change(async (em) => {
      for (const [name, value] of checked) {
        const key = { scope: currentScope(), name };
        const stored = await em.findOne(StoredSetting, key);
        if (value !== null)
          em.persist(Object.assign(stored ?? new StoredSetting(), key, { value }));
        else if (stored) em.remove(stored);
      }
    });
  }
}
