import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unlessMissing } from '../../internal/error-codes';
import type { Output } from '../command';
import { readApp } from './app-features';
import { tableNamer } from './code';
import { compareSchemas } from './compare';
import { migrationSource, nameMigration } from './migration-source';
import { planMigration } from './plan';
import { readSchemas } from './schemas';

interface Request {
  /** Without one, nothing is written. */
  name?: string;
  module: string;
  export: string;
  output: string;
  drop?: string[];
}

/** Writes the next migration, and reports what a person has to look at. Resolves to the exit code. */
export async function writeMigration(request: Request, output: Output): Promise<number> {
  const app = await readApp(request.module, request.export);
  const known = app.features.flatMap(({ migrations = [] }) => migrations.map(({ name }) => name));
  await checkAllAreKnown(request.output, known);
  const schemas = await readSchemas(app);
  const changes = compareSchemas(schemas, request.drop ?? []);
  const steps = planMigration(changes, tableNamer(schemas.namespaces));

  for (const { kind, name } of changes.undeclared) {
    output.log(`Kept: no entity declares the ${kind} ${name}. To drop it, add --drop ${name}`);
  }
  for (const { warnings } of steps) for (const text of warnings) output.log(`Check: ${text}`);
  if (steps.length === 0) {
    output.log('The migrations match the entities. There is nothing to write.');
    return 0;
  }
  if (!request.name) {
    output.error('The entities have changed: a migration is due.');
    return 1;
  }
  const names = nameMigration(request.name, known);
  const file = join(request.output, `${names.migration}.ts`);
  await mkdir(request.output, { recursive: true });
  await writeFile(file, migrationSource(names, steps), { flag: 'wx' });
  output.log(`Wrote ${file}`);
  output.log(
    `Read it, then add ${names.constant} to the migrations of DatabaseModule.forFeature().`,
  );
  return 0;
}

/** Otherwise the changes of the last migration would be written a second time. */
async function checkAllAreKnown(folder: string, known: string[]): Promise<void> {
  for (const file of (await unlessMissing(readdir(folder))) ?? []) {
    const name = /^(\d{14}-[a-z0-9-]+)\.ts$/.exec(file)?.[1];
    if (!name || known.includes(name)) continue;
    throw new Error(
      `The built app does not have the migration ${join(folder, file)}. ` +
        'Add it to DatabaseModule.forFeature() and build again, or delete it.',
    );
  }
}
