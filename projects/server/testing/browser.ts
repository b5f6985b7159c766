import type { LightMyRequestResponse } from 'fastify';
import type { TestApp } from './test-app';

export type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

export interface Answer {
  status: number;
  headers: Record<string, unknown>;
  /** Parsed if it is JSON. */
  body: ReturnType<typeof JSON.parse>;
  /** The end of the error's code, or else the status. */
  outcome: string | number;
}

/** A client that keeps cookies and repeats the anti-forgery token, as the Angular app does. */
export class Browser {
  readonly cookies = new Map<string, string>();

  /** @param server - An app in this process, or the origin of one in another. */
  constructor(
    public server: TestApp | string,
    readonly headers: Record<string, string> = {},
  ) {}

  /** The headers that carry the cookies and the anti-forgery token. */
  get session(): Record<string, string> {
    return {
      cookie: [...this.cookies].map((pair) => pair.join('=')).join('; '),
      requestverificationtoken: this.cookies.get('XSRF-TOKEN') ?? '',
    };
  }

  async send(
    method: Method,
    url: string,
    payload?: object,
    extra: Record<string, string> = {},
  ): Promise<Answer> {
    const isFile = Buffer.isBuffer(payload);
    const headers = {
      ...this.session,
      ...(payload && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' }),
      ...this.headers,
      ...extra,
    };
    const response = await this.transmit(
      method,
      url,
      headers,
      isFile ? payload : JSON.stringify(payload),
    );
    for (const line of [response.headers['set-cookie'] ?? []].flat()) {
      const [name, value] = line.split(';')[0].split('=');
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    const { statusCode: status, rawPayload } = response;
    const isJson =
      String(response.headers['content-type']).includes('json') && rawPayload.length > 0;
    const body = isJson ? JSON.parse(String(rawPayload)) : rawPayload;
    return {
      status,
      headers: response.headers,
      body,
      outcome: body?.error?.code?.split(':')[1] ?? status,
    };
  }

  /** The body of a request that has to succeed. */
  async ok(...request: Parameters<Browser['send']>): Promise<Answer['body']> {
    const { status, body } = await this.send(...request);
    if (status < 300) return body;
    throw new Error(`${request[0]} ${request[1]} gave ${status}: ${JSON.stringify(body)}`);
  }

  async outcome(...request: Parameters<Browser['send']>): Promise<Answer['outcome']> {
    return (await this.send(...request)).outcome;
  }

  /** The login route's `result`. */
  async login(userNameOrEmailAddress: string, password: string): Promise<number> {
    return (await this.ok('POST', '/api/account/login', { userNameOrEmailAddress, password }))
      .result;
  }

  async signIn(name: string, password: string): Promise<this> {
    expect(await this.login(name, password)).toBe(1);
    return this;
  }

  configuration(): Promise<Answer['body']> {
    return this.ok('GET', '/api/abp/application-configuration?includeLocalizationResources=false');
  }

  private async transmit(
    method: Method,
    url: string,
    headers: Record<string, string>,
    body?: Buffer | string,
  ): Promise<Pick<LightMyRequestResponse, 'statusCode' | 'headers' | 'rawPayload'>> {
    if (typeof this.server !== 'string')
      return this.server.inject({ method, url, headers, payload: body });
    const response = await fetch(this.server + url, { method, headers, body });
    return {
      statusCode: response.status,
      headers: {
        ...Object.fromEntries(response.headers),
        'set-cookie': response.headers.getSetCookie(),
      },
      rawPayload: Buffer.from(await response.arrayBuffer()),
    };
  }
}

/** Waits for work that a request left running. The test's own time limit ends a vain wait. */
export async function until<T>(find: () => T | Promise<T>): Promise<NonNullable<T>> {
  for (let tries = 0; tries < 2000; tries++) {
    const found = await find();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(`Waited in vain for ${String(find)}`);
}
