import { type EntityClass, type MigrationObject, MikroORM } from '@mikro-orm/core';
import type { SqlEntityManager } from '@mikro-orm/knex';
import { type DynamicModule, Module, type ModuleMetadata } from '@nestjs/common';
import { DatabaseModule } from '@pergola/server/data';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pergolaServer } from './commands';
import { startApp, tempFolder } from './test-app';
import { emptyDatabase } from './test-database';

@Module({})
class RootModule {}

/** An app whose entities change from release to release, with the migrations that the command writes. */
export class EvolvingApp {
  readonly out = join(tempFolder(), 'my migrations');
  readonly migrations: MigrationObject[] = [];
  entities: EntityClass<object>[] = [];
  imports: NonNullable<ModuleMetadata['imports']> = [];
  private readonly database = emptyDatabase();

  /** Runs the command on the app as it is. */
  async command(...args: string[]): Promise<{ code: number; text: string }> {
    const file = join(tempFolder({ 'app.module.js': 'module.exports = {};' }), 'app.module.js');
    load(file)['AppModule'] = this.root();
    return pergolaServer('migration', ...args, '--module', file, '--output', this.out);
  }

  /** Writes a migration to these entities and adds it to the app, after which none may be due. */
  async evolve(
    entities: EntityClass<object>[],
    ...args: string[]
  ): Promise<{ text: string; source: string }> {
    this.entities = entities;
    const { text } = await this.command('next step', ...args);
    const file = /^Wrote (.*)/m.exec(text)?.[1];
    if (!file) throw new Error(text);
    this.migrations.push(load(file)['nextStepMigration'] as MigrationObject);
    const source = readFileSync(file, 'utf8');
    expect([source, await this.command('--check')]).toMatchObject([source, { code: 0 }]);
    return { text, source };
  }

  /** Starts the app on its database, which runs the new migrations, for the time of the callback. */
  async use<R>(action: (em: SqlEntityManager) => Promise<R>): Promise<R> {
    const app = await startApp({
      imports: [DatabaseModule.forRoot(await this.database), this.root()],
    });
    return action(app.get(MikroORM).em.fork() as SqlEntityManager).finally(() => app.close());
  }

  private root(): DynamicModule {
    const { entities, migrations, imports } = this;
    return {
      module: RootModule,
      imports: [DatabaseModule.forFeature({ entities, migrations }), ...imports],
    };
  }
}

function load(file: string): Record<string, unknown> {
  return jest.requireActual(file);
}
