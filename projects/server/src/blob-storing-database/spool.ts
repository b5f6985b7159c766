import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A temporary file without a name, so that it is gone once it is closed or the process ends. */
export async function openSpool(): Promise<FileHandle> {
  const path = join(tmpdir(), `pergola-blob-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  await unlink(path);
  return file;
}
