import { createStore, type Store } from '@atomsheet/core/internal';
import * as React from 'react';

let cachedStore: (() => Store) | undefined;

/** Knows the atoms of this request's Server Components, so that one can restyle another. */
export function requestStore(): Store {
  // React 18 has no `cache`, and a bundler would report a plain member access.
  cachedStore ??=
    (Reflect.get(React, 'cache') as typeof React.cache | undefined)?.(createStore) ?? createStore;
  return cachedStore();
}
