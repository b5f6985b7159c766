export { BlobContainer } from './blob-container';
export type { BlobAddress, BlobProvider } from './blob-provider';
export {
  type BlobContainerDefinition,
  type BlobContainerOptions,
  BlobStoringModule,
  type BlobStoringOptions,
} from './blob-storing.module';
export { type FileSystemBlobOptions, FileSystemBlobProvider } from './file-system-provider';
