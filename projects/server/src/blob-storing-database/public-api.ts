export { DatabaseBlobModule } from './database-blob.module';
export { DatabaseBlobProvider } from './database-provider';
