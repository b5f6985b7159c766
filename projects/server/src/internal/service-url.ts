/** Parses the URL of a service that is trusted with credentials: HTTPS, or HTTP on loopback. */
export function serviceUrl(name: string, text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : null;
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url?.hostname ?? '');
  if (url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback)) return url;
  throw new Error(`${name} must be an https URL, or an http URL on loopback, not "${text}".`);
}

/** Calls such a service. It has five seconds, and cannot send the request elsewhere. */
export function callService(url: URL, init: RequestInit = {}): Promise<Response> {
  return fetch(url, { ...init, redirect: 'error', signal: AbortSignal.timeout(5000) });
}
