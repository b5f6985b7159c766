import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { unlessMissing } from '../../internal/error-codes';

/** The names within a backup's folder. */
const MANIFEST = 'backup.json';
export const DATABASE = 'database.db';
export const BLOBS = 'blobs';

const sha256 = z.string().regex(/^[0-9a-f]{64}$/);
const innerPath = z
  .string()
  .refine((path) => path.split(/[/\\]/).every((part) => !['', '.', '..'].includes(part)));

const manifestSchema = z.object({
  format: z.literal(1),
  time: z.iso.datetime(),
  database: z.object({ sha256 }),
  // Null for a site that had no BLOB folder.
  blobs: z.array(z.object({ path: innerPath, sha256 })).nullable(),
});

/** What a backup holds. */
export type Manifest = z.infer<typeof manifestSchema>;

export function writeManifest(folder: string, manifest: Manifest): Promise<void> {
  // Checked now, and not on the day of the restore.
  const json = JSON.stringify(manifestSchema.parse(manifest), null, 2);
  return writeFile(join(folder, MANIFEST), `${json}\n`, { flush: true });
}

export async function readManifest(folder: string): Promise<Manifest> {
  const path = join(folder, MANIFEST);
  const text = await unlessMissing(readFile(path, 'utf8'));
  if (text === null) throw new Error(`${folder} is not a backup: it has no ${MANIFEST}.`);
  try {
    return manifestSchema.parse(JSON.parse(text.replace(/^\uFEFF/, '')));
  } catch (cause) {
    throw new Error(`${path} is damaged, or comes from a newer version.`, { cause });
  }
}
