import { SchematicContext } from '@angular-devkit/schematics';
import { Application } from '../workspace/application';

/** Says what is left to do. The provider would stop an app without settings that only the user knows. */
export function explainOAuth(app: Application, logger: SchematicContext['logger']): void {
  if (app.findCall('provideAbpOAuth')) return;
  const replaced = app.findCall('provideCookieAuth') ? ' in place of provideCookieAuth()' : '';
  logger.info(
    `Add oAuthConfig to the environment, and provideAbpOAuth() to the providers${replaced}. See Pergola's docs/oauth.md.`,
  );
}
