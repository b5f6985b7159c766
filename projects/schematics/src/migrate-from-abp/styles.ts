import { Tree } from '@angular-devkit/schematics';
import { removeItem } from '../files/lists';
import { stylesheetOf, themeOf } from '../packages/themes';
import { Application } from '../workspace/application';
import { FileEntry, addStylesheet, entriesOf } from '../workspace/stylesheets';
import { Project } from '../workspace/workspace';
import { isAbpModule } from './counterparts';

/** What ABP's templates list beside their theme, and a Pergola theme's stylesheet includes. */
const INCLUDED =
  /^(bootstrap\/dist\/css\/bootstrap(\.rtl)?(\.min)?\.css|@fortawesome\/fontawesome-free\/css\/(all|v4-shims)|@swimlane\/ngx-datatable\/)/;

/** Replaces ABP's stylesheets in angular.json with the one of the theme that the app now provides. */
export function migrateStyles(tree: Tree, project: Project): void {
  const app = new Application(tree, project.name);
  const theme = themeOf(app);
  const isReplaced = ({ path }: FileEntry): boolean =>
    isAbpModule(path) || (!!theme && INCLUDED.test(path));
  for (const { keys } of project.optionSets) {
    const next = (): FileEntry | undefined => entriesOf(tree, [...keys, 'styles']).find(isReplaced);
    for (let entry = next(); entry; entry = next()) removeItem(tree, entry.item);
  }
  if (theme) addStylesheet(app, stylesheetOf(tree, theme));
}
