import { posix } from 'node:path';
import { Api, Declaration } from '../model/api';
import { toTypeName } from '../model/names';
import { declarationSource } from './declarations';
import { HELPERS, HELPERS_FILE, Helper } from './helpers';
import { Layout } from './layout';
import { serviceSource } from './service';
import { SourceFile } from './source-file';
import { literal } from './text';

/** The code of every file, not yet formatted, by its path in the proxy's folder. */
export function sourcesOf(api: Api, rootNamespace?: string): Map<string, string> {
  const layout = new Layout(api, rootNamespace);
  const files = new Map<string, string>();
  const helpers = new Set<Helper>();
  for (const service of api.services) {
    const { file: path, name } = layout.of(service);
    const file = new SourceFile(path, layout, [name]);
    files.set(path, file.finish(serviceSource(service, file, helpers)));
  }
  for (const [path, declarations] of byFile(api.declarations, layout)) {
    const declared = declarations.flatMap((one) => [
      layout.of(one).name,
      ...(one.members ? [layout.optionsOf(one)] : (one.parameters ?? [])),
    ]);
    const file = new SourceFile(path, layout, declared);
    files.set(
      path,
      file.finish(declarations.map((one) => declarationSource(one, file)).join('\n\n')),
    );
  }
  for (const [path, code] of barrelsOf([...files.keys()], layout)) files.set(path, code);
  const used = Object.entries(HELPERS).filter(([name]) => helpers.has(name as Helper));
  if (used.length) files.set(HELPERS_FILE, used.map(([, code]) => code).join('\n\n'));
  return new Map([...files.keys()].sort().map((path) => [`${path}.ts`, files.get(path) ?? '']));
}

/** In order of their names, so that a change in the API makes a small change in the code. */
function byFile(declarations: readonly Declaration[], layout: Layout): Map<string, Declaration[]> {
  const files = new Map<string, Declaration[]>();
  const byName = (a: Declaration, b: Declaration) =>
    layout.of(a).name < layout.of(b).name ? -1 : 1;
  for (const declaration of declarations.toSorted(byName)) {
    const { file } = layout.of(declaration);
    if (!files.has(file)) files.set(file, []);
    files.get(file)?.push(declaration);
  }
  return files;
}

/** An index for each folder: all that its files export, and each subfolder as a namespace. */
function barrelsOf(paths: readonly string[], layout: Layout): Map<string, string> {
  const barrels = new Map<string, string>();
  const add = (folder: string, line: string): void => {
    const path = posix.join(folder, 'index');
    const isNew = !barrels.has(path);
    barrels.set(path, `${barrels.get(path) ?? ''}${line}\n`);
    if (!isNew || folder === '.') return;
    const { dir, base } = posix.parse(folder);
    const name = layout.namesIn(dir || '.').take(toTypeName(base));
    // A file of such a name would be found before the folder.
    const module = ['models', 'index'].includes(base) ? `./${base}/index` : `./${base}`;
    add(dir || '.', `export * as ${name} from ${literal(module)};`);
  };
  for (const path of paths.toSorted()) {
    add(posix.dirname(path), `export * from ${literal(`./${posix.basename(path)}`)};`);
  }
  return barrels;
}
