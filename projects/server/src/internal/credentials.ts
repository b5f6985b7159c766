import { Ambient } from './ambient';

/** The verified bearer token that the request's user came from. */
export const ambientBearer = new Ambient<{ issuer: string; issuedAt: number; header: string }>();

/** The anti-forgery token of the cookie session that the request's user came from. */
export const ambientForgeryToken = new Ambient<string>();
