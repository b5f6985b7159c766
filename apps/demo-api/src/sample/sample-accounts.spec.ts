import { Browser } from '../../../../projects/server/testing/browser';
import { PASSWORD } from '../../../../projects/server/testing/identity';
import { freshEnvironment, startSample } from '../../testing/sample-api';

const ACCOUNTS = '/api/app/sample-accounts';

it('offers sample accounts in development mode, and ends their passwords outside it', async () => {
  const env = await freshEnvironment();
  const unset = { ...env, PERGOLA_ADMIN_PASSWORD: '' };
  await expect(startSample(unset)).rejects.toThrow(/needs a password.*PERGOLA_ADMIN_PASSWORD/);
  await expect(startSample({ ...env, PERGOLA_ADMIN_PASSWORD: 'weak' })).rejects.toThrow(
    '6 characters',
  );

  const development = await startSample({ ...unset, NODE_ENV: 'development' });
  const browser = new Browser(development);
  const [admin, viewer] = (await browser.ok('GET', ACCOUNTS)).items;
  expect((await browser.ok('GET', `${ACCOUNTS}?__tenant=sample`)).items).toMatchObject([
    { userName: 'admin', tenantName: 'sample', isAdministrator: true },
    { userName: 'viewer', tenantName: 'sample', isAdministrator: false },
  ]);
  await browser.signIn(viewer.userName, viewer.password);
  expect((await browser.configuration()).auth.grantedPolicies).toEqual({ Orders: true });
  await browser.signIn(admin.userName, admin.password);
  expect(JSON.stringify(await browser.configuration())).not.toContain(admin.password);
  await development.close();

  await expect(startSample(unset)).rejects.toThrow('admin still has a sample password');
  browser.server = await startSample(env);
  expect([
    await browser.outcome('GET', ACCOUNTS),
    await browser.outcome('GET', '/api/app/orders'),
    await browser.login('admin', admin.password),
    await browser.login('viewer', viewer.password),
    await browser.login('admin', PASSWORD),
  ]).toEqual([404, 401, 2, 2, 1]);
});
