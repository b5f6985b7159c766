/** Structural equality of primitives, arrays, objects, dates, maps and sets, cyclic ones too. */
export function deepEqual(a: unknown, b: unknown, seen = new Map<object, Set<object>>()): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Object.prototype.toString.call(a) !== Object.prototype.toString.call(b)) return false;
  if (a instanceof Date) return Object.is(+a, +b);
  if (a instanceof RegExp) return String(a) === String(b);

  // A pair that is already being compared is equal unless something else differs.
  const partners = seen.get(a) ?? new Set();
  if (partners.has(b)) return true;
  seen.set(a, partners.add(b));

  const [left, right] = [entriesOf(a), entriesOf(b)];
  return (
    left.size === right.size &&
    [...left].every(([key, value]) => right.has(key) && deepEqual(value, right.get(key), seen))
  );
}

function entriesOf(value: object): Map<unknown, unknown> {
  if (value instanceof Map || value instanceof Set) return new Map(value.entries());
  return new Map(Object.entries(value));
}
