import { SchematicContext, SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { addImport, dropUnusedImport } from '../files/imports';
import { appendTo, indentAt, removeItem } from '../files/lists';
import { blankComments } from '../files/markup';
import { refuse, textOf, valueOf } from '../files/syntax';
import { Edit, editText, placeOf, readText } from '../files/text-file';
import { Application } from '../workspace/application';
import { rootComponent, rootModule } from '../workspace/bootstrap';
import { Template, removePlaceholder } from './placeholder';

const OUTLETS = [
  { tag: 'abp-loader-bar', name: 'LoaderBarComponent', module: '@pergola/theme-shared' },
  { tag: 'abp-dynamic-layout', name: 'DynamicLayoutComponent', module: '@pergola/core' },
];

/** Shows the theme's layout where the root component had its router outlet. */
export function addLayoutOutlet(app: Application, logger: SchematicContext['logger']): void {
  const { tree } = app;
  if (blankComments(templateOf(app).markup).includes('<abp-dynamic-layout')) return;
  const componentFile = rootComponent(app).getSourceFile().fileName;
  removePlaceholder(tree, templateOf(app), componentFile, logger);
  const template = templateOf(app);
  editText(tree, template.path, [outletEdit(template, readText(tree, template.path))]);

  const importer = (): ts.ObjectLiteralExpression => rootModule(app) ?? rootComponent(app);
  const file = importer().getSourceFile().fileName;
  for (const { name, module } of OUTLETS) {
    const local = addImport(tree, file, name, module);
    appendTo(tree, importer(), 'imports', local);
  }
  if (!blankComments(templateOf(app).markup).includes('<router-outlet')) dropRouterOutlet(app);
}

function templateOf(app: Application): Template {
  const component = rootComponent(app);
  const { fileName } = component.getSourceFile();
  const url = textOf(valueOf(component, 'templateUrl'));
  if (url !== undefined) {
    const path = posix.join(posix.dirname(fileName), url);
    return { path, start: 0, markup: readText(app.tree, path), isMultiline: true };
  }
  const inline = valueOf(component, 'template');
  if (!inline || !ts.isStringLiteralLike(inline)) {
    refuse(component, "the root component's template must be a file or a plain string.");
  }
  return {
    path: fileName,
    start: inline.getStart() + 1,
    markup: inline.getText().slice(1, -1),
    isMultiline: /[\r\n]/.test(inline.getText()) && !ts.isStringLiteral(inline),
  };
}

function outletEdit({ path, start, markup, isMultiline }: Template, fileText: string): Edit {
  const tags = blankComments(markup).matchAll(
    /<router-outlet(?![\w-])((?:"[^"]*"|'[^']*'|[^>"'])*?)(?:\/>|>(?:\s*<\/router-outlet\s*>)?)/g,
  );
  const outlets = [...tags].filter(([, attributes]) => !/\sname\]?\s*=/.test(attributes));
  const [outlet] = outlets;
  const position = start + (outlet?.index ?? markup.trimEnd().length);
  if (outlets.length > 1 || outlet?.[1].trim()) {
    throw new SchematicsException(
      `${placeOf(path, fileText, position)}: the layout takes the place of <router-outlet />, so there must be at most one, without attributes.`,
    );
  }
  const gap = isMultiline ? `\n${indentAt(fileText, position)}` : '';
  const text = OUTLETS.map(({ tag }) => `<${tag} />`).join(gap);
  if (outlet) return { start: position, end: position + outlet[0].length, text };
  return { start: position, text: markup.trim() ? gap + text : text };
}

/** The compiler warns of an import that the template does not use. */
function dropRouterOutlet(app: Application): void {
  const component = rootComponent(app);
  const imports = valueOf(component, 'imports');
  const items = imports && ts.isArrayLiteralExpression(imports) ? imports.elements : [];
  const outlet = items.find((item) => item.getText() === 'RouterOutlet');
  if (!outlet) return;
  removeItem(app.tree, outlet);
  dropUnusedImport(app.tree, component.getSourceFile().fileName, 'RouterOutlet');
}
