import { serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { PergolaError } from '../errors/errors';
import { ambientForgeryToken } from '../internal/credentials';
import { isSafeMethod, readCookie, readText } from '../internal/request-reading';

const COOKIE = 'XSRF-TOKEN';

/** Gives the browser a token for scripts to read. One that it has stays, so other tabs work on. */
export function issueAntiForgeryToken(
  reply: FastifyReply,
  ofSession = ambientForgeryToken.value,
): void {
  const held = ofSession ?? readCookie(reply.request, COOKIE);
  const token = held && /^[\w-]{43}$/.test(held) ? held : randomBytes(32).toString('base64url');
  const secure = reply.request.protocol === 'https';
  reply.header('set-cookie', serialize(COOKIE, token, { path: '/', sameSite: 'lax', secure }));
}

/**
 * Refuses a write without the token in its header, which another site cannot set. A session has a
 * token of its own, so a cookie that a sibling domain has planted is of no use.
 */
export function checkAntiForgeryToken(request: FastifyRequest): void {
  if (isSafeMethod(request)) return;
  const expected = ambientForgeryToken.value ?? readCookie(request, COOKIE);
  if (!expected) return;
  const header = readText(request.headers, 'requestverificationtoken') ?? '';
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  if (!timingSafeEqual(digest(expected), digest(header))) {
    throw new PergolaError('Pergola:AntiForgery');
  }
}
