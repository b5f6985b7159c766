import { SchematicContext } from '@angular-devkit/schematics';
import ts from 'typescript';
import { mayHaveApi } from '../add/api-url';
import { importsOf } from '../files/imports';
import { findAll, parse, valueOf } from '../files/syntax';
import { Package } from '../packages/catalog';
import { Application } from '../workspace/application';
import { addRootProvider } from '../workspace/bootstrap';
import { addLazyRoute } from './lazy-route';

/** Each module's provider, and the path under which its menu items expect its pages. */
const FEATURE_MODULES = new Map([
  ['account', { provider: 'provideAccountConfig', path: 'account' }],
  ['audit-logging', { provider: 'provideAuditLoggingConfig', path: 'audit-logs' }],
  ['identity', { provider: 'provideIdentityConfig', path: 'identity' }],
]);

/** Gives an app a feature module's route and provider, unless it has the provider already. */
export function useFeatureModule(
  app: Application,
  item: Package,
  logger: SchematicContext['logger'],
): void {
  const module = FEATURE_MODULES.get(item.id);
  if (!module || app.findCall(module.provider)) return;
  const provide = (name: string): void =>
    addRootProvider(app, (use) => `${use(name, `${item.name}/config`)}()`);

  addLazyRoute(app, module.path, item.name, logger);
  provide(module.provider);
  if (!hasSignIn(app)) {
    if (item.id === 'account') {
      provide('provideCookieAuth');
      logger.info(
        "provideCookieAuth() needs the API on the app's own origin. For tokens, use @pergola/oauth in its place.",
      );
    } else {
      logger.info('These pages need a sign-in: add the package "account" or "oauth".');
    }
  }
  if (!mayHaveApi(app)) logger.info('These pages need a back end: run "pergola add --api <url>".');
}

function hasSignIn(app: Application): boolean {
  if (app.findCall('provideCookieAuth', 'provideAbpOAuth')) return true;
  return [...app.startupFiles()].some((path) => {
    const source = parse(app.tree, path);
    const own = importsOf(source).find(
      ({ module, name }) => module === '@pergola/core' && name === 'AuthService',
    );
    const objects = own ? findAll(source, ts.isObjectLiteralExpression) : [];
    return objects.some((object) => valueOf(object, 'provide')?.getText() === own?.local);
  });
}
