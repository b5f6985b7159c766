import { createReadStream } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { Readable } from 'node:stream';
import type { ByteRange } from '../internal/byte-ranges';
import { unlessMissing } from '../internal/error-codes';

/** Files that a package contributes: a folder that it ships, or contents by path. */
export type FileSet = {
  /** Unique in the app. A development folder names the set that it stands in for. */
  name: string;
  /** The virtual directory that the files appear in. Default: `/`. */
  mount?: string;
} & ({ folder: string } | { files: Readonly<Record<string, string | Uint8Array>> });

/** A file as one source holds it. */
export interface SourceFile {
  size: number;
  /** Changes whenever the content may have. */
  version: string;
  /** Its real path, if it is on a disk. */
  diskPath?: string;
  open(range?: ByteRange): Readable;
}

/** Looks up paths, given as segments that hold no separators or dot segments. */
export interface FileSource {
  find(path: string[]): Promise<SourceFile | null>;
  /** Whether each entry is a directory, by name. */
  list(path: string[]): Promise<[string, boolean][]>;
}

/** The segments of a virtual path, or null if it leaves the root or cannot name a file. */
export function splitPath(path: string): string[] | null {
  if (/[\\:\0]/.test(path)) return null;
  const segments: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '..') {
      if (segments.pop() === undefined) return null;
    } else if (segment && segment !== '.') segments.push(segment);
  }
  return segments;
}

export function requirePath(path: string): string[] {
  const segments = splitPath(path);
  if (!segments) throw new Error(`"${path}" is not a valid virtual path.`);
  return segments;
}

function startsWith(path: string[], prefix: string[]): boolean {
  return prefix.every((segment, index) => path[index] === segment);
}

export function folderSource(folder: string): FileSource {
  /** The real path and its status, unless it is missing or a link leads out of the folder. */
  const locate = async (path: string[]) => {
    const real = await unlessMissing(realpath(join(folder, ...path)));
    if (!real || !(real + sep).startsWith(join(await realpath(folder), sep))) return null;
    const stats = await unlessMissing(stat(real));
    return stats && { real, stats };
  };
  return {
    async find(path) {
      const found = await locate(path);
      if (!found?.stats.isFile()) return null;
      const { size, mtimeMs, ctimeMs } = found.stats;
      const version = [found.real, size, mtimeMs, ctimeMs].join();
      const diskPath = found.real;
      return { size, version, diskPath, open: (range) => createReadStream(diskPath, range) };
    },
    async list(path) {
      const found = await locate(path);
      if (!found?.stats.isDirectory()) return [];
      const entries: [string, boolean][] = [];
      for (const name of await readdir(found.real)) {
        const entry = await locate([...path, name]);
        if (entry) entries.push([name, entry.stats.isDirectory()]);
      }
      return entries;
    },
  };
}

export function memorySource(files: Readonly<Record<string, string | Uint8Array>>): FileSource {
  const entries = Object.entries(files).map(([path, content]) => ({
    path: requirePath(path),
    bytes: Buffer.from(content),
  }));
  return {
    async find(path) {
      const bytes = entries.find((entry) => entry.path.join('/') === path.join('/'))?.bytes;
      if (!bytes) return null;
      const open = ({ start = 0, end = bytes.length }: Partial<ByteRange> = {}): Readable =>
        Readable.from([Buffer.from(bytes.subarray(start, end + 1))], { objectMode: false });
      return { size: bytes.length, version: 'memory', open };
    },
    async list(path) {
      return entries
        .filter((entry) => entry.path.length > path.length && startsWith(entry.path, path))
        .map((entry) => [entry.path[path.length], entry.path.length > path.length + 1]);
    },
  };
}

/** Shows a source beneath a virtual directory. */
export function mountSource(source: FileSource, mount: string[]): FileSource {
  return {
    find: async (path) => (startsWith(path, mount) ? source.find(path.slice(mount.length)) : null),
    async list(path) {
      if (startsWith(path, mount)) return source.list(path.slice(mount.length));
      return startsWith(mount, path) ? [[mount[path.length], true]] : [];
    },
  };
}
