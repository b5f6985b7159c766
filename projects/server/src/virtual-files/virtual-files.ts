import { Injectable } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { ByteRange } from '../internal/byte-ranges';
import { indexByName, Slot } from '../internal/slot';
import { ContentHashes } from './content-hashes';
import {
  type FileSet,
  type FileSource,
  folderSource,
  memorySource,
  mountSource,
  requirePath,
  type SourceFile,
  splitPath,
} from './file-set';

/** Options of `VirtualFilesModule`. */
export interface VirtualFilesOptions {
  /** The app's own files. They override those of every file set. */
  folder?: string;
  /** Folders that stand in for file sets, by set name. With any, edits show without a restart. */
  developmentFolders?: Readonly<Record<string, string>>;
  /** The virtual directory, such as `/wwwroot`, whose files are served to everyone. */
  publicDirectory?: string;
}

/** A file of the virtual file system. */
export interface VirtualFile {
  /** The normalized virtual path. */
  readonly path: string;
  /** The length in bytes. */
  readonly size: number;
  /**
   * Its real path, if it is on a disk.
   * @internal
   */
  readonly diskPath?: string;
  /** Opens the content as a stream. */
  open(): Readable;
  /**
   * Optional, because a subclass of `VirtualFiles` may describe files of its own.
   * @internal
   */
  openRange?(range: ByteRange): Readable;
  /** Reads the content. */
  readBytes(): Promise<Buffer>;
  /** Reads the content as UTF-8 or UTF-16, without a byte-order mark. Throws on other encodings. */
  readText(): Promise<string>;
  /** A hash of the content. */
  hash(): Promise<string>;
}

/** An entry of a virtual directory. */
export interface VirtualEntry {
  /** The last part of its path. */
  readonly name: string;
  /** Its whole virtual path. */
  readonly path: string;
  /** True for a directory, and false for a file. */
  readonly isDirectory: boolean;
}

export const virtualFilesOptions = new Slot<VirtualFilesOptions>('VirtualFilesModule.forRoot()');
export const fileSets = new Slot<FileSet>('VirtualFilesModule.forFeature()');

/** One tree of the files that the app and its packages contribute. */
@Injectable()
export class VirtualFiles {
  /**
   * Whether a development folder is in use, in which case readers should cache nothing.
   * @internal
   */
  readonly isLive: boolean;
  /** The source that wins comes first. */
  private readonly sources: FileSource[];
  private readonly hashes = new ContentHashes();

  /** @internal */
  constructor(modules: ModulesContainer) {
    const options = virtualFilesOptions.one(modules) ?? {};
    const sets = indexByName('file set', fileSets.all(modules));
    const standIns = Object.entries(options.developmentFolders ?? {});
    for (const [name, folder] of standIns) {
      if (!sets.has(name)) throw new Error(`There is no file set "${name}" to stand in for.`);
      sets.set(name, { name, folder, mount: sets.get(name)?.mount });
    }
    const own = options.folder ? [{ name: 'the app', folder: options.folder }] : [];
    this.sources = [...sets.values(), ...own].map(toSource).reverse();
    this.isLive = standIns.length > 0;
  }

  /** The file at a virtual path, or null. */
  async find(path: string): Promise<VirtualFile | null> {
    const segments = splitPath(path);
    if (!segments) return null;
    for (const source of this.sources) {
      const file = await source.find(segments);
      if (file) return this.describe(`/${segments.join('/')}`, file);
    }
    return null;
  }

  /** The entries of a virtual directory, merged from all file sets and sorted by name. */
  async list(path: string): Promise<VirtualEntry[]> {
    const segments = splitPath(path);
    if (!segments) return [];
    const lists = await Promise.all(this.sources.map((source) => source.list(segments)));
    return [...new Map(lists.reverse().flat())]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, isDirectory]) => ({
        name,
        path: ['', ...segments, name].join('/'),
        isDirectory,
      }));
  }

  private describe(path: string, file: SourceFile): VirtualFile {
    return {
      path,
      size: file.size,
      diskPath: file.diskPath,
      open: () => file.open(),
      openRange: file.open,
      readBytes: () => buffer(file.open()),
      readText: async () => decode(path, await buffer(file.open())),
      hash: () => this.hashes.of(path, file),
    };
  }
}

function toSource(set: FileSet): FileSource {
  if ('folder' in set && !statSync(set.folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`The folder ${set.folder} of ${set.name} does not exist.`);
  }
  const source = 'folder' in set ? folderSource(set.folder) : memorySource(set.files);
  return mountSource(source, requirePath(set.mount ?? '/'));
}

function decode(path: string, bytes: Buffer): string {
  // Without a byte-order mark, UTF-16 shows by the zero half of its first character.
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if ((first === 0xff && second === 0xfe) || second === 0) encoding = 'utf-16le';
  else if ((first === 0xfe && second === 0xff) || first === 0) encoding = 'utf-16be';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (text.includes('\0')) throw new Error('The text holds NUL characters.');
    return text;
  } catch (cause) {
    throw new Error(`${path} is neither UTF-8 nor UTF-16. Save it as UTF-8.`, { cause });
  }
}
