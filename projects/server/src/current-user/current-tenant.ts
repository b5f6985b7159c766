import { Injectable } from '@nestjs/common';
import { Ambient } from '../internal/ambient';

export const ambientTenant = new Ambient<{ id: string; name?: string } | null>();

export function currentTenantId(): string | null {
  return ambientTenant.value?.id ?? null;
}

/** The tenant whose data the current request or scope works on. No tenant means the host. */
@Injectable()
export class CurrentTenant {
  /** The tenant's id; null for the host. */
  get id(): string | null {
    return currentTenantId();
  }

  /** The tenant's name, where it is known. */
  get name(): string | null {
    return ambientTenant.value?.name ?? null;
  }

  /** False for the host. */
  get isAvailable(): boolean {
    return this.id !== null;
  }

  /** Works on another tenant's data, or with null on the host's, for the callback only. */
  change<R>(tenant: { id: string; name?: string } | null, callback: () => R): R {
    return ambientTenant.run(tenant, callback);
  }
}
