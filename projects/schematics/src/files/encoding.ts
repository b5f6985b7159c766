import { isUtf8 } from 'node:buffer';

/** A file's text, and the way back to bytes in the file's own encoding. */
export interface Decoded {
  text: string;
  encode(text: string): Buffer;
}

/** Reads UTF-8 and UTF-16, with or without a byte-order mark. Other bytes survive as Latin-1. */
export function decode(bytes: Buffer): Decoded {
  const { read, write } = codecOf(bytes);
  const raw = read(bytes);
  const mark = /^(\uFEFF|\xEF\xBB\xBF)*/.exec(raw)?.[0] ?? '';
  return { text: raw.slice(mark.length), encode: (text) => write(mark + text) };
}

function codecOf(bytes: Buffer): { read(bytes: Buffer): string; write(text: string): Buffer } {
  const [first, second] = bytes;
  const even = bytes.length % 2 === 0;
  if (even && ((first === 0xfe && second === 0xff) || first === 0)) {
    return {
      read: (content) => Buffer.from(content).swap16().toString('utf16le'),
      write: (text) => Buffer.from(text, 'utf16le').swap16(),
    };
  }
  const wide = even && ((first === 0xff && second === 0xfe) || second === 0);
  const encoding = wide ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1';
  return {
    read: (content) => content.toString(encoding),
    write: (text) => Buffer.from(text, encoding),
  };
}
