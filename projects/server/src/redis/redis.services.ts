import { DistributedCache } from '@pergola/server/caching';
import { CurrentTenant } from '@pergola/server/current-user';
import { DatabaseModule, UnitOfWorkManager } from '@pergola/server/data';
import { DistributedEvent, DistributedEventBus } from '@pergola/server/events';
import { HttpApiModule } from '@pergola/server/http';
import { RedisModule } from '@pergola/server/redis';
import { until } from '../../testing/browser';
import { RedisServer } from '../../testing/redis-server';
import { startApp, tenantA } from '../../testing/test-app';
import { emptyDatabase } from '../../testing/test-database';

const shipped = new DistributedEvent<{ n: number }>('Test.Shipped');

async function startCluster() {
  const [redis, database] = [await RedisServer.start(), await emptyDatabase()];
  const startInstance = () =>
    startApp({
      imports: [
        DatabaseModule.forRoot(database),
        RedisModule.forRoot({ url: redis.url }),
        HttpApiModule.forRoot({ maxRequestsPerMinute: 3 }),
      ],
    });
  return { redis, startInstance, apps: [await startInstance(), await startInstance()] };
}

describe('instances that share Redis', () => {
  it('share the cache and rate limits, and keep their own without it', async () => {
    const { redis, apps } = await startCluster();
    const [first, second] = apps.map((app) => app.get(DistributedCache));
    const read = (cache: DistributedCache, fresh: string) =>
      cache.getOrAdd('key', 60_000, () => fresh);
    expect([await read(first, 'a'), await read(second, 'b')]).toEqual(['a', 'a']);
    await second.remove('key');
    expect(await read(first, 'c')).toBe('c');
    const statuses = async (...order: number[]) => {
      const all = [];
      for (const index of order) all.push((await apps[index].inject('/health')).statusCode);
      return all;
    };
    expect(await statuses(0, 1, 0, 1)).toEqual([200, 200, 200, 429]);
    await redis.stop();
    expect(await read(first, 'd')).toBe('d');
    expect(await statuses(0, 0, 0, 0)).toEqual([200, 200, 200, 429]);
  });

  it('refuse at start-up a queue name that BullMQ would refuse later', async () => {
    const redis = RedisModule.forRoot({
      url: (await RedisServer.start()).url,
      queue: 'shop:events',
    });
    const imports = [DatabaseModule.forRoot(await emptyDatabase()), redis];
    await expect(startApp({ imports })).rejects.toThrow('without a colon');
  });

  it('handle each committed event in one instance, after an outage or a failure too', async () => {
    const { redis, apps, startInstance } = await startCluster();
    const handled: string[] = [];
    let hasFailed = false;
    const subscribe = (app: (typeof apps)[0]) =>
      app.get(DistributedEventBus).subscribe(shipped, ({ n }) => {
        if (n === 2 && !hasFailed && (hasFailed = true)) throw new Error('The first try fails');
        handled.push(`${n} ${new CurrentTenant().id}`);
      });
    apps.forEach(subscribe);
    const publish = (n: number) => apps[0].get(DistributedEventBus).publish(shipped, { n });
    await apps[0].get(UnitOfWorkManager).run((unit) => publish(0).then(() => unit.rollback()));
    await new CurrentTenant().change(tenantA, () => publish(1));
    await publish(2);
    await until(() => handled.length >= 2);

    await redis.stop();
    await publish(3);
    // The publisher is gone before Redis is back, and its successor starts without Redis.
    for (const app of apps) await app.close();
    subscribe(await startInstance());
    await redis.start();
    await until(() => handled.includes('3 null'));
    expect(handled.sort()).toEqual([`1 ${tenantA.id}`, '2 null', '3 null']);
  });
});
