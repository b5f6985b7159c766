import { SchematicContext, Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { edit, findAll, parse, textOf } from '../files/syntax';
import { createFile, editText, isFile, readText } from '../files/text-file';

/** A component's template, which starts at `start` in the file at `path`. */
export interface Template {
  path: string;
  start: number;
  markup: string;
  /** Whether a line break may be added. */
  isMultiline: boolean;
}

const WELCOME_PAGE =
  /<!--[* ]+-->\s*<!--[* ]+The content below.*?End of Placeholder[* ]+-->\s*<!--[* ]+-->\s*/s;
const INLINE_HEADING =
  /<h1>Hello, \{\{ title\(\) \}\}<\/h1>\s*(<p>Congratulations! Your app is running\.[^<]*<\/p>\s*)?/;
const CLI_TEMPLATE =
  'node_modules/@schematics/angular/application/files/common-files/src/app/app__suffix__.html.template';

/** Removes what `ng new` put in the root template. A page that may have been edited is kept aside. */
export function removePlaceholder(
  tree: Tree,
  { path, start, markup }: Template,
  componentFile: string,
  logger: SchematicContext['logger'],
): void {
  const page = WELCOME_PAGE.exec(markup);
  const found = page ?? (path === componentFile ? INLINE_HEADING.exec(markup) : null);
  if (!found) return;
  if (page && !isUntouched(tree, page[0])) {
    createFile(tree, `${path}.orig`, tree.read(path) ?? '');
    logger.info(`The layout replaces Angular's placeholder page. A copy is in ${path}.orig.`);
  }
  editText(tree, path, [
    { start: start + found.index, end: start + found.index + found[0].length },
  ]);
  removeTitleTest(tree, componentFile.replace(/\.ts$/, '.spec.ts'));
}

function isUntouched(tree: Tree, page: string): boolean {
  const original = isFile(tree, CLI_TEMPLATE) && WELCOME_PAGE.exec(readText(tree, CLI_TEMPLATE));
  // A formatter changes spaces, quotes, commas and the spelling of numbers, but no letters.
  const letters = (text: string): string => text.replace(/\P{L}/gu, '').toLowerCase();
  return !!original && letters(original[0]) === letters(page);
}

/** `ng new` also writes a test for the placeholder's heading, which would now fail. */
function removeTitleTest(tree: Tree, path: string): void {
  if (!isFile(tree, path)) return;
  const test = findAll(parse(tree, path), ts.isCallExpression).find(
    (call) =>
      textOf(call.arguments[0]) === 'should render title' &&
      call.getText().match(/\bexpect\(/g)?.length === 1 &&
      /toContain\(\s*['"]Hello, /.test(call.getText()),
  )?.parent;
  if (!test) return;
  const start = test.getSourceFile().text.slice(0, test.getStart()).trimEnd().length;
  const hasComment = start > test.pos;
  edit(tree, test, { start: hasComment ? test.getStart() : start, end: test.end });
}
