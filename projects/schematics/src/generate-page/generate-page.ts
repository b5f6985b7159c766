import { Rule, SchematicContext, SchematicsException } from '@angular-devkit/schematics';
import { findCore } from '../add/core';
import { Application } from '../workspace/application';
import { addToApp, browserFiles, checkPathIsFree, localConfiguration } from './browser/add-to-app';
import { arrayTargetOf } from './browser/array-targets';
import { parseFields } from './fields';
import { identifiersOf, namesOf } from './names';
import { Page, referencesOf } from './page';
import { addToServer } from './server/add-to-server';
import { Server } from './server/server';
import { createFormatted, keepFormatted } from './write-files';

/** The options of `pergola generate page`. */
export interface GeneratePageOptions {
  name: string;
  fields: string;
  plural?: string;
  project?: string;
}

/** Writes a page that lists and edits records, with its API if the workspace has a server. */
export function generatePage(options: GeneratePageOptions): Rule {
  return async (tree, context) => {
    const names = namesOf(options.name, options.plural);
    const fields = parseFields(options.fields);
    const app = new Application(tree, options.project);
    if (!findCore(app)) {
      throw new SchematicsException(`"${app.project.name}" has no Pergola yet. Run "pergola add".`);
    }
    const server = Server.of(tree);
    checkPathIsFree(app, names.folder);
    server?.checkIsFree(names);

    const folder = app.pathTo(names.folder);
    const targets = new Map(
      (server ? [] : referencesOf({ fields })).map((field) => [
        field,
        arrayTargetOf(app, names, field),
      ]),
    );
    const taken = server
      ? server.entities.map(({ name }) => name)
      : [...targets.values()].flatMap(({ service }) => service?.name ?? []);
    const page: Page = {
      names,
      types: identifiersOf(names, taken),
      fields,
      prefix: app.project.prefix,
      hasServer: !!server,
      isGuarded: !!server || !!localConfiguration(app),
    };

    await keepFormatted(tree, async () => {
      await createFormatted(tree, folder, browserFiles(page, targets));
      addToApp(app, page);
      if (server)
        await createFormatted(tree, server.pathTo(), addToServer(server, page, context.logger));
    });
    tell(page, context.logger);
  };
}

function tell({ names, hasServer, isGuarded }: Page, logger: SchematicContext['logger']): void {
  logger.info(
    hasServer
      ? `The page is at /${names.folder}. Its table is created when the server next starts.`
      : `The page is at /${names.folder}. Its records are in an array, in ${names.folder}.service.ts.`,
  );
  if (isGuarded) return;
  logger.info(
    `The app has no list of granted policies to add to, so the page is open to all. Name its permissions in ${names.folder}.config.ts.`,
  );
}
