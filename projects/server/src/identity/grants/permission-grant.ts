import { Entity, PrimaryKey } from '@mikro-orm/core';
import { Audited } from '../../auditing/decorators';

/** A permission of a user or a role. It hangs on the id, so a reused name inherits nothing. */
@Audited()
@Entity({ tableName: 'permission_grants' })
export class PermissionGrant {
  @PrimaryKey({ type: 'uuid' }) holderId!: string;
  @PrimaryKey({ type: 'text' }) name!: string;
}
