import { Module } from '@nestjs/common';
import { DatabaseModule } from '../data/database.module';
import { PortableMigration } from '../data/portable-migration';
import { provideServices } from '../dependency-injection/providers';
import { DatabaseBlobProvider } from './database-provider';

class CreateBlobs extends PortableMigration {
  async up(): Promise<void> {
    await this.schema.createTable('pergola_blobs', (table) => {
      for (const name of ['owner', 'container', 'name']) table.text(name).notNullable();
      table.uuid('content_id').notNullable();
      table.integer('chunk_count').notNullable();
      table.primary(['owner', 'container', 'name']);
    });
    await this.schema.createTable('pergola_blob_chunks', (table) => {
      table.uuid('content_id').notNullable();
      table.integer('position').notNullable();
      table.binary('bytes').notNullable();
      table.primary(['content_id', 'position']);
    });
  }
}

const migrations = [{ name: '20261220-pergola-blobs', class: CreateBlobs }];
const services = provideServices(DatabaseBlobProvider);

/** Provides the `DatabaseBlobProvider` and its tables. */
@Module({
  imports: [DatabaseModule.forFeature({ migrations })],
  providers: services,
  exports: services,
})
export class DatabaseBlobModule {}
