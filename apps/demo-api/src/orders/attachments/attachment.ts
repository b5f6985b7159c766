import { Entity, Property } from '@mikro-orm/core';
import { Audited } from '@pergola/server/auditing';
import { BlobContainer } from '@pergola/server/blob-storing';
import { AuditedAggregateRoot } from '@pergola/server/data';

/** The contents of attachments, each under its attachment's id. */
export class AttachmentContents extends BlobContainer {}

/** A file attached to an order. */
@Audited()
@Entity({ tableName: 'order_attachments' })
export class Attachment extends AuditedAggregateRoot {
  @Property({ type: 'uuid', nullable: true }) tenantId: string | null = null;
  @Property({ type: 'uuid' }) orderId!: string;
  @Property({ type: 'string' }) fileName!: string;
  @Property({ type: 'integer' }) size!: number;
}
