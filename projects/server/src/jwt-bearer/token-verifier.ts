import { createRemoteJWKSet, type JWTPayload, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { z } from 'zod';
import { PergolaError } from '../errors/errors';
import { hasCode } from '../internal/error-codes';
import { callService, serviceUrl } from '../internal/service-url';

/** Options of `JwtBearerModule`. */
export interface JwtBearerOptions {
  /** The OpenID Connect issuer, exactly as its tokens' `iss` has it. */
  issuer: string;
  /** What a token's `aud` must hold. It must not be a browser client's id. */
  audience: string;
}

const CLOCK_TOLERANCE = '30s';
const RETRY_AFTER = 2000;
const metadata = z.object({ issuer: z.string(), jwks_uri: z.string() });

/** Verifies tokens with the keys that the issuer publishes. */
export class TokenVerifier {
  private readonly discoveryUrl: URL;
  private keys?: Promise<JWTVerifyGetKey>;

  constructor(private readonly options: JwtBearerOptions) {
    const base = serviceUrl('The issuer', options.issuer).href.replace(/\/$/, '');
    this.discoveryUrl = new URL(`${base}/.well-known/openid-configuration`);
    if (!options.audience) throw new Error('JwtBearerModule needs an audience.');
  }

  /** A valid token's payload, or null. Throws 503 if the issuer's keys cannot be had. */
  async verify(token: string): Promise<JWTPayload | null> {
    const { issuer, audience } = this.options;
    try {
      const { payload } = await jwtVerify(token, (...args) => this.findKey(...args), {
        issuer,
        audience,
        requiredClaims: ['sub', 'exp'],
        clockTolerance: CLOCK_TOLERANCE,
      });
      return payload;
    } catch (error) {
      if (error instanceof PergolaError) throw error;
      return null;
    }
  }

  private async findKey(
    ...args: Parameters<JWTVerifyGetKey>
  ): Promise<Awaited<ReturnType<JWTVerifyGetKey>>> {
    try {
      const keys = await (this.keys ??= this.discover());
      return await keys(...args);
    } catch (error) {
      const tokenFaults = [
        'JWKS_NO_MATCHING_KEY',
        'JWKS_MULTIPLE_MATCHING_KEYS',
        'JOSE_NOT_SUPPORTED',
      ];
      if (hasCode(error, ...tokenFaults.map((code) => `ERR_${code}`))) throw error;
      throw new PergolaError('Pergola:SignInUnavailable', {}, error);
    }
  }

  private async discover(): Promise<JWTVerifyGetKey> {
    try {
      const found = metadata.parse(await (await callService(this.discoveryUrl)).json());
      if (found.issuer !== this.options.issuer) {
        throw new Error(`The issuer calls itself "${found.issuer}", not "${this.options.issuer}".`);
      }
      return createRemoteJWKSet(serviceUrl('jwks_uri', found.jwks_uri));
    } catch (error) {
      setTimeout(() => (this.keys = undefined), RETRY_AFTER).unref();
      throw error;
    }
  }
}
