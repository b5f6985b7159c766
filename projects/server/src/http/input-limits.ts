import { Readable } from 'node:stream';
import { PergolaError } from '../errors/errors';
import { isStorable } from '../internal/text';

/** Refuses input that nests too deeply for recursive code, or that no database can keep. */
export function checkInput(input: unknown, maxDepth: number): void {
  let level: unknown[] = [input];
  for (let depth = 0; level.length > 0; depth++) {
    const next: unknown[] = [];
    for (const value of level) {
      if (typeof value === 'string' && !isStorable(value)) {
        throw new PergolaError('Pergola:InvalidText');
      }
      if (typeof value !== 'object' || value === null) continue;
      if (value instanceof Readable || value instanceof Uint8Array) continue;
      if (depth >= maxDepth) throw new PergolaError('Pergola:BodyTooDeep', { limit: maxDepth });
      if (Array.isArray(value)) for (const item of value) next.push(item);
      else for (const entry of Object.entries(value)) next.push(...entry);
    }
    level = next;
  }
}
