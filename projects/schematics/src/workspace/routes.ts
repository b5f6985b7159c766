import ts from 'typescript';
import { textOf, valueOf } from '../files/syntax';
import { Application } from './application';

/** The call that gives the app its router. */
export function routerCall(app: Application): ts.CallExpression | undefined {
  return app.findCall('provideRouter', 'RouterModule.forRoot');
}

/** The app's top-level routes, if they are written out. */
export function rootRoutes(app: Application): ts.ArrayLiteralExpression | undefined {
  const routes = app.resolve(routerCall(app)?.arguments[0]);
  return routes && ts.isArrayLiteralExpression(routes) ? routes : undefined;
}

/** A route's path, if it can be read. */
export function pathOf(app: Application, route: ts.Node | undefined): string | undefined {
  return textOf(app.resolve(valueOf(app.resolve(route), 'path')));
}
