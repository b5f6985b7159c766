import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  rmdirSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';

/** Remembers files before they change, to put them back if a later step fails. */
export class Undo {
  private readonly files = new Map<string, Buffer | undefined>();
  private readonly newFolders = new Set<string>();

  /** Notes a file's content, or that there is no such file, unless that is noted already. */
  remember(path: string): void {
    if (this.files.has(path)) return;
    this.files.set(path, existsSync(path) ? readFileSync(path) : undefined);
    for (let folder = dirname(path); !existsSync(folder); folder = dirname(folder)) {
      this.newFolders.add(folder);
    }
  }

  restore(): void {
    for (const [path, content] of this.files) {
      const current = existsSync(path) ? readFileSync(path) : undefined;
      if (content && !current?.equals(content)) {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, content);
      } else if (!content && current) {
        rmSync(path);
      }
    }
    for (const folder of [...this.newFolders].sort().reverse()) {
      if (existsSync(folder) && !readdirSync(folder).length) rmdirSync(folder);
    }
  }
}
