import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import BiDi from 'selenium-webdriver/bidi';
import { programs } from '../../../tools/webdriver-programs.cjs';
import { Driver } from './driver';
import { Programs } from './programs';

/** On top of those that Firefox sets for remote control, which end updates and telemetry. */
const PREFERENCES = {
  // The app is at an IP address, so nothing that the tests need has a name to look up.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'app.normandy.enabled': false,
  'dom.push.connection.enabled': false,
  'intl.accept_languages': 'en-US, en',
  // Without a window, Firefox reports that there is no mouse. This says: a fine pointer that hovers.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
};

/** Starts Firefox, which speaks WebDriver BiDi by itself and so needs no geckodriver. */
export async function startFirefox(running: Programs): Promise<Driver> {
  const lines = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(running.home, 'user.js'), lines.join(''));
  const address = await running.start(programs.firefox(), {
    args: ['--headless', '--no-remote', '--profile', running.home, '--remote-debugging-port', '0'],
    env: { MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1', MOZ_CRASHREPORTER_DISABLE: '1' },
    ready: (output) => /WebDriver BiDi listening on (\S+)/.exec(output)?.[1],
  });

  const connection = new BiDi(`${address}/session`);
  const send = async (method: string, params: object = {}) => {
    const { error, message, result } = await connection.send({ method, params });
    if (error) throw new Error(`${method}: ${error}: ${message}`);
    return result;
  };
  await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });

  return {
    navigate: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    evaluate: async (expression) => {
      const params = { expression, target: { context }, awaitPromise: true };
      const { result, exceptionDetails } = await send('script.evaluate', params);
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return result.value;
    },
    perform: (actions) => send('input.performActions', { context, actions }),
    resize: (width, height) =>
      send('browsingContext.setViewport', { context, viewport: { width, height } }),
    deleteCookies: () => send('storage.deleteCookies'),
    screenshot: async () => (await send('browsingContext.captureScreenshot', { context })).data,
  };
}
