import { PergolaError } from '../errors/errors';

const MAX_NAME_BYTES = 512;
const MAX_PART_BYTES = 255;
/** Azure allows 63 in all with a hierarchical namespace, the owner's and the container's included. */
const MAX_PARTS = 50;

/** Refuses a name that some provider would read as another name, or as a way out of its folder. */
export function checkBlobName(name: string): void {
  const reason = findFault(name);
  if (reason) throw new PergolaError('Pergola:InvalidBlobName', { reason });
}

function findFault(name: string): string | undefined {
  if (Buffer.byteLength(name) > MAX_NAME_BYTES) return `it is longer than ${MAX_NAME_BYTES} bytes`;
  if (/[\p{Cc}\p{Cs}\\:]/u.test(name))
    return 'it holds a control character, a colon or a backslash';
  // Azure's URLs cannot carry these.
  if (/[\p{Co}\p{Noncharacter_Code_Point}]/u.test(name))
    return 'it holds a private-use character or a noncharacter';
  const parts = name.split('/');
  if (parts.length > MAX_PARTS) return `it has more than ${MAX_PARTS} parts between slashes`;
  for (const part of parts) {
    if (part === '') return 'it, or a part between slashes, is empty';
    // Covers `.` and `..`. Windows and Azure also drop these from the end of any name.
    if (/[. ]$/.test(part)) return 'a part ends with a dot or a space';
    if (Buffer.byteLength(part) > MAX_PART_BYTES) return `a part is over ${MAX_PART_BYTES} bytes`;
  }
  return undefined;
}

export function checkTenantId(id: string): void {
  if (!/^[\w-]{1,64}$/.test(id)) throw new Error(`The tenant id "${id}" cannot name a folder.`);
}

export function checkContainerNames(names: readonly string[]): void {
  for (const name of names) {
    if (name.length > 128 || !/^[a-z0-9_-]+(\/[a-z0-9_-]+)*$/.test(name)) {
      throw new Error(`The container name "${name}" must be up to 128 of a-z, 0-9, _, - and /.`);
    }
    const inner = names.find((other) => other.startsWith(`${name}/`));
    if (inner) throw new Error(`The container "${inner}" would lie inside "${name}".`);
  }
}
