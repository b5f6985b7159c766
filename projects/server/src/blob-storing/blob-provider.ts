import type { Readable } from 'node:stream';

/** Where a BLOB lives. The container has checked that no part can lead outside it. */
export interface BlobAddress {
  /** Null for the host, and in containers that all tenants share. */
  readonly tenantId: string | null;
  readonly container: string;
  readonly name: string;
}

/** A place to keep BLOBs. */
export interface BlobProvider {
  /**
   * Saves all of the content or none of it. Resolves to false, changing nothing, if the BLOB exists
   * and `overrideExisting` is false.
   */
  save(address: BlobAddress, content: Readable, overrideExisting: boolean): Promise<boolean>;
  /** The content, or null if there is no such BLOB. */
  open(address: BlobAddress): Promise<Readable | null>;
  exists(address: BlobAddress): Promise<boolean>;
  /** Resolves to whether there was a BLOB to delete. */
  delete(address: BlobAddress): Promise<boolean>;
}

/** `host` or `tenants/<id>`. */
export function ownerPath({ tenantId }: BlobAddress): string {
  return tenantId === null ? 'host' : `tenants/${tenantId}`;
}
