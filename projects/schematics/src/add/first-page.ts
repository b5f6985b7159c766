import { SchematicsException } from '@angular-devkit/schematics';
import ts from 'typescript';
import { specifierOf } from '../files/imports';
import { insertItem } from '../files/lists';
import { literal, quoteOf, refuse } from '../files/syntax';
import { createFile, isFile } from '../files/text-file';
import { Application } from '../workspace/application';
import { addRootProvider } from '../workspace/bootstrap';
import { pathOf, rootRoutes, routerCall } from '../workspace/routes';
import { homePage } from './home-page';

/** Adds a home page with its menu item, unless the app has a page there. Adds a router if need be. */
export function addFirstPage(app: Application): void {
  const call = routerCall(app);
  if (!call) {
    addRouter(app);
    return addFirstPage(app);
  }
  const routes =
    rootRoutes(app) ??
    refuse(call, 'the routes must be an array literal, or a constant that holds one.');
  if (mayHaveHome(app, routes)) return;

  const page = app.pathTo('home/home.page.ts');
  const source = routes.getSourceFile();
  const text = (value: string): string => literal(value, quoteOf(source));
  createFile(app.tree, page, homePage(app.project.prefix));
  const route = `{
  path: ${text('')},
  pathMatch: ${text('full')},
  loadComponent: () => import(${text(specifierOf(source.fileName, page))}).then((m) => m.HomePage),
  data: { routes: { name: ${text('Home')}, iconClass: ${text('fas fa-house')}, order: 1 } },
}`;
  insertItem(app.tree, routes, route, 0);
}

/** Routes that cannot be read may hold a home page, which a new one would hide. */
function mayHaveHome(app: Application, node: ts.Node | undefined, depth = 0): boolean {
  const value = app.resolve(node && ts.isSpreadElement(node) ? node.expression : node);
  if (value && ts.isArrayLiteralExpression(value) && depth < 10) {
    return value.elements.some((route) => mayHaveHome(app, route, depth + 1));
  }
  return !pathOf(app, value);
}

function addRouter(app: Application): void {
  const path = app.pathTo('app.routes.ts');
  if (isFile(app.tree, path)) {
    throw new SchematicsException(
      `${path} exists, but no start-up file passes routes to provideRouter() or RouterModule.forRoot().`,
    );
  }
  const content =
    "import { Routes } from '@angular/router';\n\nexport const routes: Routes = [];\n";
  createFile(app.tree, path, content);
  addRootProvider(
    app,
    (use, file) =>
      `${use('provideRouter', '@angular/router')}(${use('routes', specifierOf(file, path))})`,
  );
}
