import { addImport, dropUnusedImport } from '../files/imports';
import { edit, replacing } from '../files/syntax';
import { Theme, stylesheetOf, themeOf } from '../packages/themes';
import { Application } from '../workspace/application';
import { addRootProvider } from '../workspace/bootstrap';
import { addStylesheet, replaceStylesheet } from '../workspace/stylesheets';

/** The stylesheet that an app may list in place of a theme's `styles.css`. */
const LEAN = 'lean.css';

/** Gives an app a theme's provider and stylesheet, in place of another theme's. */
export function useTheme(app: Application, theme: Theme): void {
  const { tree } = app;
  const current = themeOf(app);
  if (!current) {
    addRootProvider(app, (use) => `${use(theme.provider, theme.package.name)}()`);
  } else if (current.id !== theme.id) {
    swap(app, current.provider, theme.provider, theme.package.name);
    swap(app, `${current.module}.forRoot`, theme.module, theme.package.name);
    for (const file of ['styles.css', LEAN]) {
      const [from, to] = [current, theme].map((item) => stylesheetOf(tree, item, file));
      replaceStylesheet(tree, app.project.optionSets, from, to);
    }
  }
  addStylesheet(app, stylesheetOf(tree, theme), stylesheetOf(tree, theme, LEAN));
}

/** Calls `name` where the app calls `callee`. */
function swap(app: Application, callee: string, name: string, module: string): void {
  const file = app.findCall(callee)?.getSourceFile().fileName;
  if (!file) return;
  const local = addImport(app.tree, file, name, module);
  const { expression } = app.findCall(callee) ?? {};
  if (!expression) return;
  const old = (callee.includes('.') && expression.getFirstToken()) || expression;
  edit(app.tree, old, replacing(old, local));
  dropUnusedImport(app.tree, file, old.getText());
}
