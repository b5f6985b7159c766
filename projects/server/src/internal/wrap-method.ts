/** A method of a decorated class. */
export type Method = (this: object, ...args: unknown[]) => unknown;

const originals = new WeakMap<Method, Method>();

/** Copies decorator metadata, inherited entries included. */
export function copyMetadata(from: object, to: object): void {
  for (const key of Reflect.getMetadataKeys(from)) {
    Reflect.defineMetadata(key, Reflect.getMetadata(key, from), to);
  }
}

/** Replaces a method, keeping its name and the metadata that Nest routes by. */
export function wrapMethod(descriptor: PropertyDescriptor, wrap: (inner: Method) => Method): void {
  const inner = descriptor.value as Method;
  const outer = Object.defineProperty(wrap(inner), 'name', { value: inner.name });
  copyMetadata(inner, outer);
  originals.set(outer, unwrapMethod(inner));
  descriptor.value = outer;
}

/** The method as it was written. */
export function unwrapMethod(method: Method): Method {
  return originals.get(method) ?? method;
}

/** Lets `change` alter the descriptor of each method that a class declares. */
export function changeMethods(
  prototype: object,
  change: (name: string, descriptor: PropertyDescriptor) => void,
): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (name === 'constructor' || typeof descriptor.value !== 'function') continue;
    change(name, descriptor);
    Object.defineProperty(prototype, name, descriptor);
  }
}
