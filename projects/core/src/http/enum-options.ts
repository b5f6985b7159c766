import type { ABP } from '../abp';

/** The members of an enum as `{ key, value }`, in the order of their declaration. */
export function mapEnumToOptions<T extends object>(members: T): ABP.Option<T>[] {
  // A numeric member also has an entry from its value back to its name.
  const isReverse = (key: string) => String(Number(key)) === key;
  return Object.entries(members)
    .filter(([key]) => !isReverse(key))
    .map(([key, value]) => ({ key, value }) as ABP.Option<T>);
}
