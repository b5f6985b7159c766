import { once } from 'node:events';
import { IncomingMessage, ServerResponse, createServer, request } from 'node:http';
import { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

const HTML = { 'content-type': 'text/html; charset=utf-8' };
const REPORT_PATH = '/page-error';

/** A page of the app's origin in which the app does not run. */
export const EMPTY_PAGE = '/empty-page';

/** Runs in the page, before any of the app's scripts. */
function reportErrors(path: string) {
  const report = (...parts: unknown[]) => navigator.sendBeacon(path, parts.map(String).join(' '));
  const logError = console.error;
  console.error = (...parts) => {
    report(...parts);
    logError(...parts);
  };
  addEventListener('error', ({ message, target }) => report(message ?? `${target} failed`), true);
  addEventListener('unhandledrejection', ({ reason }) => report(reason));
}

/**
 * The app behind a loopback proxy that notes its errors. Classic WebDriver gives no log, and WebKit
 * prints none under automation, so each page gets a script that reports them.
 */
export class WatchedSite {
  /** What pages have logged as an error or left uncaught, and the requests that were refused. */
  readonly errors: string[] = [];
  private readonly server = createServer((incoming, outgoing) => this.answer(incoming, outgoing));

  constructor(private readonly app: string) {}

  get origin(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  async start(): Promise<void> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }

  private async answer(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const { url: path, method, headers } = incoming;
    if (path === EMPTY_PAGE) {
      return void outgoing.writeHead(200, HTML).end('<link rel="icon" href="data:,">');
    }
    if (path === REPORT_PATH) {
      this.errors.push(await text(incoming));
      return void outgoing.end();
    }
    const forwarded = request(this.app, { path, method, headers }, async (answer) => {
      const status = Number(answer.statusCode);
      if (status >= 400) this.errors.push(`${method} ${path} has the status ${status}`);
      if (!answer.headers['content-type']?.startsWith('text/html')) {
        return void answer.pipe(outgoing.writeHead(status, answer.headers));
      }
      const script = `<script>(${reportErrors})('${REPORT_PATH}')</script>`;
      const html = (await text(answer)).replace('<script', (first) => script + first);
      outgoing.writeHead(status, HTML).end(html);
    });
    incoming.pipe(forwarded.on('error', () => outgoing.destroy()));
  }
}
