import { once } from "../base/group";

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** The object, in which one property is computed when it is first read, and is then a plain one. */
export function withDeferred<T extends object, Key extends keyof T>(
  object: T,
  key: Key,
  compute: () => T[Key],
): T {
  // A frozen object cannot be given the plain property, so the value is kept here too.
  const known = once(compute);
  return Object.defineProperties(object, {
    [key]: {
      enumerable: true,
      configurable: true,
      get(): T[Key] {
        Reflect.defineProperty(object, key, plain(known()));
        return known();
      },
      set(this: T, value: T[Key]): void {
        Object.defineProperty(this, key, plain(value));
      },
    },
    [INSPECT]: { value: withoutGetters },
  });
}

function plain(value: unknown): PropertyDescriptor {
  return { value, enumerable: true, configurable: true, writable: true };
}

/** Node's console would print "[Getter/Setter]". */
function withoutGetters(this: object): object {
  return { ...this };
}
