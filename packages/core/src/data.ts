export type Data = Readonly<Record<string, unknown>>;

export type Entry = readonly [key: string, value: unknown];

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

/** The values that stand for "nothing here", so that `on && value` works anywhere in a sheet. */
export function isSkipped(value: unknown): value is undefined | null | false {
  return value === undefined || value === null || value === false;
}

/** An object's entries in written order, without the skipped ones. */
export function entriesOf(data: Data): Entry[] {
  return Object.entries(data).filter(([, value]) => !isSkipped(value));
}

const CACHE_LIMIT = 2000;

/** Fills a cache on demand. User data supplies the keys, so a full cache starts again. */
export function cached<Key, Value>(
  cache: Map<Key, Value>,
  key: Key,
  create: (key: Key) => Value,
): Value {
  let value = cache.get(key);
  if (value === undefined) {
    if (cache.size >= CACHE_LIMIT) cache.clear();
    cache.set(key, (value = create(key)));
  }
  return value;
}

/** Steps down a tree whose keys are held weakly. A new node is empty. */
export function childOf<Node extends { children?: WeakMap<object, Node> }>(
  node: Node,
  key: object,
): Node {
  const children = (node.children ??= new WeakMap());
  let child = children.get(key);
  if (!child) children.set(key, (child = {} as Node));
  return child;
}
