import { z } from 'zod';
import type { Claim } from '../current-user/claims';
import { PergolaError } from '../errors/errors';
import { callService } from '../internal/service-url';

const answer = z.object({ claims: z.array(z.object({ type: z.string(), value: z.string() })) });

/** Asks the account server for a token's current claims. Null if it no longer accepts the token. */
export async function fetchClaims(url: URL, authorization: string): Promise<Claim[] | null> {
  try {
    const headers = { authorization, prefer: 'return=representation' };
    const response = await callService(url, { method: 'POST', headers });
    if (response.status === 200) return answer.parse(await response.json()).claims;
    await response.body?.cancel();
    if (response.status === 401 || response.headers.has('abp-tenant-resolve-error')) return null;
    throw new Error(`${url.href} answered ${response.status}, not 200 with claims.`);
  } catch (cause) {
    // The token's own claims may be out of date, so they cannot stand in.
    throw new PergolaError('Pergola:SignInUnavailable', {}, cause);
  }
}
