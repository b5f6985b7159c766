import { posix } from 'node:path';
import { Api, Declaration, Exported } from '../model/api';
import { UniqueNames, toFileName, toMemberName, toTypeName } from '../model/names';

const MAX_FOLDERS = 12;

/** Globals that the generated code or the compiler's output needs, and that a name would hide. */
export const GLOBALS = [
  'Array',
  'Blob',
  'FormData',
  'JSON',
  'Object',
  'Promise',
  'Record',
  'Symbol',
];

/** Where something is exported, and as what. A file's path has no ending. */
export interface Export {
  file: string;
  name: string;
}

/** Gives each service and type its file and its name, which is the only such in its folder. */
export class Layout {
  private readonly exports = new Map<Exported, Export>();
  private readonly options = new Map<Declaration, string>();
  private readonly folders = new Map<string, { names: UniqueNames; files: UniqueNames }>();

  constructor(
    { services, declarations }: Api,
    private readonly rootNamespace = '',
  ) {
    for (const service of services) {
      const stem = toTypeName(service.name, 'Api');
      this.place(service, `${stem}Service`, toFileName(stem), 'service');
    }
    const anonymousLast = (a: Declaration, b: Declaration) => +!!a.isAnonymous - +!!b.isAnonymous;
    for (const declaration of declarations.toSorted(anonymousLast)) {
      const given = declaration.name;
      const name = /^[A-Z]\w{0,99}$/.test(given) ? given : toTypeName(given, 'Model');
      const wanted = GLOBALS.includes(name) ? `${name}Dto` : name;
      const hasFile = declaration.members && !declaration.isAnonymous;
      this.place(declaration, wanted, hasFile ? toFileName(name) : undefined, 'enum');
    }
    for (const declaration of declarations.filter(({ members }) => members)) {
      const { file, name } = this.of(declaration);
      const wanted = `${toMemberName(name, 'enum')}Options`;
      this.options.set(declaration, this.namesIn(posix.dirname(file)).take(wanted));
    }
  }

  /** Where a service or a type is. */
  of(exported: Exported): Export {
    return this.exports.get(exported) as Export;
  }

  /** The name of the list of an enum's options. */
  optionsOf(declaration: Declaration): string {
    return this.options.get(declaration) as string;
  }

  /** The names that a folder exports. */
  namesIn(folder: string): UniqueNames {
    return this.folder(folder).names;
  }

  private place(exported: Exported, wanted: string, stem: string | undefined, kind: string): void {
    const path = this.pathOf(exported.namespace);
    const { names, files } = this.folder(path);
    const file = stem === undefined ? 'models' : files.take(`${stem}.${kind}`);
    this.exports.set(exported, { file: posix.join(path, file), name: names.take(wanted) });
  }

  private pathOf(namespace: readonly string[]): string {
    const root = this.rootNamespace.split('.');
    const isInRoot = root.every((segment, index) => namespace[index] === segment);
    const segments = namespace.slice(isInRoot ? root.length : 0).slice(0, MAX_FOLDERS);
    return posix.join('.', ...segments.map((segment) => toFileName(segment)));
  }

  private folder(path: string): { names: UniqueNames; files: UniqueNames } {
    const folder = this.folders.get(path) ?? {
      names: new UniqueNames(GLOBALS),
      files: new UniqueNames(),
    };
    this.folders.set(path, folder);
    return folder;
  }
}
