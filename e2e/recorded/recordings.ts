import { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

function read(name: string) {
  return JSON.parse(
    readFileSync(join(process.env['ABP_RECORDINGS']!, `${name}.10.6.0.json`), 'utf8'),
  );
}

/** Answers as a real ABP server did, with `policies` granted. Returns the URLs that were asked for. */
export async function replayAbpServer(page: Page, policies: string[] = []) {
  const configuration = read('application-configuration');
  for (const policy of policies) configuration.auth.grantedPolicies[policy] = true;
  const asked: string[] = [];
  await page.route('**/api/abp/*', (route) => {
    const { pathname, search } = new URL(route.request().url());
    asked.push(pathname + search);
    const texts = pathname.endsWith('localization');
    return route.fulfill({ json: texts ? read('application-localization.en') : configuration });
  });
  return asked;
}
