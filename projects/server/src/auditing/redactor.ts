import { HttpException } from '@nestjs/common';
import { unescape } from 'node:querystring';
import { Stream } from 'node:stream';
import { toStorable } from '../internal/text';
import type { AuditingOptions } from './auditing-options';
import { auditMark } from './marks';

export const REDACTED = '[redacted]';

const MAX_LENGTH = 2000;
const MAX_VALUES = 500;
const MAX_DEPTH = 8;
const sensitive =
  /pass(word|wd|phrase|code)|pwd|token|secret|credential|authorization|cookie|securitystamp|(api|access|private)[-_]?key|connection[-_]?string/i;

/** Turns values into bounded text that holds no secrets. */
export class Redactor {
  constructor(private readonly options: AuditingOptions) {}

  isSensitive(name: string): boolean {
    return [sensitive, ...(this.options.sensitiveNames ?? [])].some(
      (each) => name.search(each) >= 0,
    );
  }

  isIgnored(value: unknown): boolean {
    return this.options.ignoredTypes?.some((type) => value instanceof type) ?? false;
  }

  /** JSON of at most 2,000 characters. A longer one becomes a JSON string of its start. */
  serialize(value: unknown): string {
    const json = JSON.stringify(this.copy(value, 0, { left: MAX_VALUES })) ?? 'null';
    // Escaping can double the length.
    return json.length > MAX_LENGTH
      ? JSON.stringify(`${json.slice(0, MAX_LENGTH / 2 - 2)}…`)
      : json;
  }

  /** A URL without the values of its sensitive query and route parameters. */
  url(url: string, routeParameters: unknown): string {
    const secrets = Object.entries(routeParameters ?? {})
      .filter(([name]) => this.isSensitive(name))
      .map(([, value]) => String(value));
    const [path, ...rest] = url.split('?');
    const segments = path.split('/').map((segment) => {
      return secrets.some((secret) => unescape(segment).includes(secret)) ? REDACTED : segment;
    });
    const query = rest.join('?').replace(/([^&=]+)=([^&]*)/g, (pair, name: string) => {
      return this.isSensitive(unescape(name)) ? `${name}=${REDACTED}` : pair;
    });
    return toStorable(segments.join('/') + (query && `?${query}`), MAX_LENGTH);
  }

  /**
   * One line about an error. An unexpected error may quote a statement or an entity, so its
   * message ends at the first line break or sensitive name.
   */
  error(error: unknown): string {
    const { name = 'Error', message = error, code } = Object(error) as Record<string, unknown>;
    let text = String(message).split('\n')[0].slice(0, MAX_LENGTH);
    if (/^\s*(insert|update|delete|select|with)\s/i.test(text)) text = String(code ?? 'SQL');
    if (!(error instanceof HttpException)) {
      const word = [...text.matchAll(/[\w-]+/g)].find(([each]) => this.isSensitive(each));
      if (word) text = `${text.slice(0, word.index)}${word[0]} ${REDACTED}`;
    }
    return toStorable(`${String(name)}: ${text}`, MAX_LENGTH);
  }

  private copy(value: unknown, depth: number, budget: { left: number }): unknown {
    if (typeof value === 'string') return toStorable(value, MAX_LENGTH);
    if (typeof value === 'bigint') return String(value);
    if (typeof value !== 'object' || value === null || value instanceof Date) return value;
    if (this.isIgnored(value)) return null;
    if (value instanceof Stream || ArrayBuffer.isView(value)) return '[binary]';
    if (depth >= MAX_DEPTH) return '…';

    const isList = Array.isArray(value) || value instanceof Set;
    const source = value instanceof Map || isList ? value.entries() : Object.entries(value);
    const entries: [string, unknown][] = [];
    for (const [key, item] of source as Iterable<[unknown, unknown]>) {
      if (budget.left-- <= 0) break;
      const name = isList ? '' : String(key);
      const isHidden = this.isSensitive(name) || auditMark(value, name) === false;
      entries.push([name, isHidden ? REDACTED : this.copy(item, depth + 1, budget)]);
    }
    return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }
}
