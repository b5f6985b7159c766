import { serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { PergolaError } from '../errors/errors';
import { isSafeMethod, readCookie, readText } from '../internal/request-pipeline';

const COOKIE = 'XSRF-TOKEN';

/** Gives the browser a token for scripts to read. One that it has stays, so other tabs work on. */
export function issueAntiForgeryToken(request: FastifyRequest, reply: FastifyReply): void {
  const held = readCookie(request, COOKIE);
  const token = held && /^[\w-]{43}$/.test(held) ? held : randomBytes(32).toString('base64url');
  const secure = request.protocol === 'https';
  reply.header('set-cookie', serialize(COOKIE, token, { path: '/', sameSite: 'lax', secure }));
}

/** Refuses a write that carries the cookie without the header, which another site cannot set. */
export function checkAntiForgeryToken(request: FastifyRequest): void {
  const cookie = isSafeMethod(request) ? undefined : readCookie(request, COOKIE);
  if (!cookie) return;
  const header = readText(request.headers, 'requestverificationtoken') ?? '';
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  if (!timingSafeEqual(digest(cookie), digest(header)))
    throw new PergolaError('Pergola:AntiForgery');
}
