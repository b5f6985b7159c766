import { Redis } from 'ioredis';
import { once } from 'node:events';
import { Browser, until } from '../../../projects/server/testing/browser';
import { PASSWORD, USERS } from '../../../projects/server/testing/identity';
import { RedisServer } from '../../../projects/server/testing/redis-server';
import { freshEnvironment, signInAdmin, spawnSample } from './sample-api';

const ORDERS = '/api/app/orders';

it('revokes across two processes by the next request, whatever Redis is doing', async () => {
  const redis = await RedisServer.start();
  const env = { ...(await freshEnvironment()), REDIS_URL: redis.url };
  const instances = await Promise.all([spawnSample(env), spawnSample(env)]);
  const admin = await signInAdmin(instances[0].origin);
  expect((await admin.ok('GET', ORDERS)).totalCount).toBe(120);
  await admin.addRole('Clerk', 'Orders');
  const { id, userName, email } = await admin.addUser('ann', { roleNames: ['Clerk'] });
  const ann = await new Browser(instances[1].origin).signIn('ann', PASSWORD);
  const expectEverywhere = async (status: number) => {
    for (const { origin } of instances) {
      expect(await new Browser(origin, ann.session).outcome('GET', ORDERS)).toBe(status);
    }
  };
  const cachedKeys = async () => {
    const client = new Redis(redis.url);
    return client.keys(`pergola:cache:identity-access:${id}:*`).finally(() => client.disconnect());
  };
  const grant = (isGranted: boolean) => admin.grant('R', 'Clerk', ['Orders'], isGranted);

  await expectEverywhere(200);
  expect(await cachedKeys()).toHaveLength(1);
  await grant(false);
  await expectEverywhere(403);

  await grant(true);
  await expectEverywhere(200);
  await redis.frozen(async () => {
    await grant(false);
    await expectEverywhere(403);
  });
  await expectEverywhere(403);

  await grant(true);
  await expectEverywhere(200);
  const before = await cachedKeys();
  await redis.stop();
  await expectEverywhere(200);
  await admin.ok('PUT', `${USERS}/${id}/roles`, { roleNames: [] });
  await expectEverywhere(403);
  // Redis comes back with the entries that say she may, and the instances use it again.
  await redis.start();
  expect(await cachedKeys()).toEqual(expect.arrayContaining(before));
  await until(async () => {
    await expectEverywhere(403);
    return (await cachedKeys()).length > before.length;
  });
  await expectEverywhere(403);

  await redis.stop();
  await admin.ok('PUT', `${USERS}/${id}`, { userName, email, isActive: false });
  await expectEverywhere(401);
  for (const { child } of instances) {
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
  }
}, 120_000);
