/**
 * An app can load the package twice, as ES modules and as CommonJS. Copies find each other under
 * this key. Raise its number when they could no longer work together, as when the model changes.
 */
const KEY = /* @__PURE__ */ Symbol.for('atomsheet.copies.1');

type Registry = Map<string, unknown>;

const host: typeof globalThis & { [KEY]?: Registry | undefined } = globalThis;

/** A value of which there is one for all copies of the package. */
export function sharedByCopies<Value>(name: string, create: () => Value): Value {
  const registry = (host[KEY] ??= new Map());
  if (!registry.has(name)) registry.set(name, create());
  return registry.get(name) as Value;
}

/** Gives a way to load copies that share with each other and with no others, as one build needs. */
export function createWorld(): <Result>(load: () => Result) => Result {
  const own: Registry = new Map();
  return (load) => {
    const outer = host[KEY];
    host[KEY] = own;
    try {
      return load();
    } finally {
      host[KEY] = outer;
    }
  };
}
