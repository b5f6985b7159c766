import { SchematicContext } from '@angular-devkit/schematics';
import { isFile, placeOf, readText } from '../files/text-file';
import { Application } from '../workspace/application';

/** The CLI's server routes render at build time, when no user or language is known. */
export function warnOfPrerendering(app: Application, logger: SchematicContext['logger']): void {
  const path = app.pathTo('app.routes.server.ts');
  const text = isFile(app.tree, path) ? readText(app.tree, path) : '';
  const position = text.indexOf('RenderMode.Prerender');
  if (position < 0) return;
  logger.warn(
    `${placeOf(path, text, position)}: a prerendered page is the same for every user and language. Use RenderMode.Server if yours differ.`,
  );
}
