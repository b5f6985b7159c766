import { Injectable } from '@nestjs/common';
import { PermissionStore } from '@pergola/server/authorization';
import { Authenticator, ClaimTypes, type Principal } from '@pergola/server/current-user';
import type { Tenant } from '@pergola/server/multi-tenancy';
import type { FastifyRequest } from 'fastify';

/** A tenant with no orders of its own at first. */
export const sampleTenant: Tenant = { id: '00000000-0000-4000-8000-0000000000a1', name: 'sample' };

/** There is no sign-in: every caller is `admin`, of the tenant that the `__tenant` header names. */
@Injectable()
export class SampleAuthenticator extends Authenticator {
  constructor(private readonly types: ClaimTypes) {
    super();
  }

  override async authenticate(request: FastifyRequest): Promise<Principal> {
    const claims = [
      { type: this.types.userId, value: '00000000-0000-4000-8000-000000000001' },
      { type: this.types.userName, value: 'admin' },
      { type: this.types.role, value: 'admin' },
      { type: this.types.tenantId, value: String(request.headers['__tenant'] ?? '') },
    ];
    return { claims };
  }
}

/** Grants every permission. */
@Injectable()
export class SamplePermissionStore extends PermissionStore {
  override async getGranted(names: readonly string[]): Promise<readonly string[]> {
    return names;
  }
}
