import type { BlockBlobClient, ContainerClient } from '@azure/storage-blob';
import type { Readable } from 'node:stream';
import { type BlobAddress, type BlobProvider, ownerPath } from '../blob-storing/blob-provider';
import { PergolaError } from '../errors/errors';
import { hasCode } from '../internal/error-codes';

/** Options of {@link AzureBlobProvider}. */
export interface AzureBlobOptions {
  /** The Azure container that holds everything, with whatever credential the app uses. */
  client: ContainerClient;
  /** Whether the first save creates that container. Default: false. */
  createContainerIfNotExists?: boolean;
}

const BLOCK_SIZE = 4 * 1024 * 1024;
const PARALLEL_BLOCKS = 4;

/** Keeps each BLOB as the Azure block blob `<host | tenants/id>/<container>/<name>`. */
export class AzureBlobProvider implements BlobProvider {
  private isCreated = false;

  constructor(private readonly options: AzureBlobOptions) {}

  async save(address: BlobAddress, content: Readable, overrideExisting: boolean): Promise<boolean> {
    if (this.options.createContainerIfNotExists && !this.isCreated) {
      await this.options.client.createIfNotExists();
      this.isCreated = true;
    }
    const blob = this.blob(address);
    try {
      // Blocks stay invisible until their list is committed, which is atomic.
      await blob.uploadStream(content, BLOCK_SIZE, PARALLEL_BLOCKS, {
        conditions: overrideExisting ? {} : { ifNoneMatch: '*' },
      });
      return true;
    } catch (error) {
      if (hasCode(error, 'BlobAlreadyExists', 'ConditionNotMet')) return false;
      if (!hasCode(error, 'InvalidBlockList')) throw error;
      // A rival's commit has discarded our blocks.
      if (!overrideExisting && (await blob.exists())) return false;
      throw new PergolaError('Pergola:Concurrency', {}, error);
    }
  }

  async open(address: BlobAddress): Promise<Readable | null> {
    try {
      return (await this.blob(address).download()).readableStreamBody as Readable;
    } catch (error) {
      if (hasCode(error, 'BlobNotFound', 'ContainerNotFound')) return null;
      throw error;
    }
  }

  exists(address: BlobAddress): Promise<boolean> {
    return this.blob(address).exists();
  }

  async delete(address: BlobAddress): Promise<boolean> {
    try {
      return (await this.blob(address).deleteIfExists({ deleteSnapshots: 'include' })).succeeded;
    } catch (error) {
      if (hasCode(error, 'ContainerNotFound')) return false;
      throw error;
    }
  }

  private blob(address: BlobAddress): BlockBlobClient {
    const path = [ownerPath(address), address.container, address.name].join('/');
    return this.options.client.getBlockBlobClient(path);
  }
}
