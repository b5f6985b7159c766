import { type Command, readArguments, UsageError } from '../command';

const options = {
  module: { type: 'string', default: 'dist/app.module.js' },
  export: { type: 'string', default: 'AppModule' },
  output: { type: 'string', default: 'src/migrations' },
  drop: { type: 'string', multiple: true },
  check: { type: 'boolean' },
} as const;

export const migrationCommand: Command = {
  help: `Usage: pergola-server migration <name> [options]

Writes the migration that takes the app's migrations to its entities, for SQLite
and PostgreSQL alike. Build the app first. None of its databases is opened.

Options:
  --module <file>     The built file of the root module. Default: ${options.module.default}
  --export <name>     The root module's name in that file. Default: ${options.export.default}
  --output <folder>   Where to write. Default: ${options.output.default}
  --drop <name>       Drop a table, index or foreign key that no entity declares. Repeatable
  --check             Write nothing, and fail if a migration is due. Needs no name`,

  async run(args, output) {
    const { argument: name, values } = readArguments(args, options);
    if (!name && !values.check) throw new UsageError('Name the migration, as in "add-isbn".');
    if (name && !/^[a-z][\w -]{0,80}$/i.test(name)) {
      throw new UsageError('Make the name of letters, digits and hyphens, a letter first.');
    }
    // Loaded only now, so that --help works in an app without the database packages.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { writeMigration } = require('./write-migration') as typeof import('./write-migration');
    return writeMigration({ ...values, name: values.check ? undefined : name }, output);
  },
};
