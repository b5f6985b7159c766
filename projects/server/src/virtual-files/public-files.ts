import type { FastifyReply, FastifyRequest } from 'fastify';
import { contentType } from 'mime-types';
import { extname } from 'node:path';
import { splitPath } from './file-set';
import type { VirtualFiles } from './virtual-files';

/** Answers a request that no route matches, if `directory` holds a file for it. */
export async function servePublicFile(
  files: VirtualFiles,
  directory: string,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<void> {
  if (!request.is404 || (request.method !== 'GET' && request.method !== 'HEAD')) return;
  // Normalized alone first, so that `..` cannot reach the rest of the virtual tree.
  const path = splitPath(decodeURIComponent(request.url.split('?')[0]));
  if (!path || path.some((name) => name.startsWith('.') && name !== '.well-known')) return;
  const file = await files.find([directory, ...path].join('/'));
  if (!file) return;

  // From the content, because npm gives every file of every version the same modification time.
  const etag = `"${await file.hash()}"`;
  reply.headers({ etag, 'cache-control': 'no-cache', 'x-content-type-options': 'nosniff' });
  const held = request.headers['if-none-match']?.split(',') ?? [];
  if (held.some((tag) => ['*', etag, `W/${etag}`].includes(tag.trim()))) {
    await reply.code(304).send();
    return;
  }
  await reply
    .type(contentType(extname(file.path)) || 'application/octet-stream')
    .header('content-length', file.size)
    .send(request.method === 'GET' ? file.open() : undefined);
}
