import { Builder } from 'selenium-webdriver';
import { Command, Name } from 'selenium-webdriver/lib/command';
import { findFreePort } from 'selenium-webdriver/net/portprober';
import { programs } from '../../../tools/webdriver-programs.cjs';
import { Driver } from './driver';
import { Programs } from './programs';

/** Starts WebKitGTK's small browser, which has no background services, on a screen in memory. */
export async function startWebKit(running: Programs): Promise<Driver> {
  const display = await running.start(programs.xvfb(), {
    args: ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp'],
    ready: (output) => /^\d+$/m.exec(output)?.[0],
  });

  const port = await findFreePort('127.0.0.1');
  const address = `http://127.0.0.1:${port}`;
  await running.start(programs.webKitDriver(), {
    args: ['--host=127.0.0.1', `--port=${port}`],
    // That screen has no graphics card, and imitating one is slow. Compositing must stay on:
    // without it, the driver never answers for a screenshot of a page that is at rest.
    env: { DISPLAY: `:${display}`, NO_AT_BRIDGE: '1', WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' },
    ready: () => fetch(`${address}/status`).catch(() => undefined),
  });

  const session = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(address)
    .withCapabilities({ browserName: 'MiniBrowser' })
    .build();

  return {
    navigate: (url) => session.get(url),
    evaluate: (expression) => session.executeScript(`return ${expression}`),
    perform: (actions) =>
      session.execute(new Command(Name.ACTIONS).setParameter('actions', actions)),
    resize: async (width, height) => {
      const toolbar = await session.executeScript('return outerHeight - innerHeight');
      await session
        .manage()
        .window()
        .setRect({ width, height: height + toolbar });
    },
    deleteCookies: () => session.manage().deleteAllCookies(),
    screenshot: () => session.takeScreenshot(),
  };
}
