import { BrowserContext } from '@playwright/test';

let current: BrowserContext | undefined;

/** Names the browser of the running scenario. A worker runs one scenario at a time. */
export function setBrowser(context: BrowserContext | undefined): void {
  current = context;
}

/**
 * Takes the scenario's pages off their server, before that stops. A page may still be fetching a
 * font or a chunk, and would log the broken connection as an error.
 */
export async function leavePages(): Promise<void> {
  for (const page of current?.pages() ?? []) await page.goto('about:blank');
}
