import { DistributedCache, CachingModule } from '@pergola/server/caching';
import { startApp } from '../../testing/test-app';

describe('the cache', () => {
  it('keeps a value until it is removed, but not the lack of one', async () => {
    const cache = (await startApp({ imports: [CachingModule] })).get(DistributedCache);
    const read = (fresh: number | null) => cache.getOrAdd('key', 60_000, () => fresh);
    expect([await read(null), await read(0), await read(1)]).toEqual([null, 0, 0]);
    await cache.remove('key');
    expect(await read(2)).toBe(2);
  });

  it.each([0, NaN, Infinity])('refuses the lifetime %d, as Redis would', async (lifetime) => {
    const cache = (await startApp({ imports: [CachingModule] })).get(DistributedCache);
    await expect(cache.getOrAdd('key', lifetime, () => 1)).rejects.toThrow('lifetime');
  });
});
