import { createEngine } from '@atomsheet/core';
import { type Rule, stateOf, type Store } from '@atomsheet/core/internal';
import * as React from 'react';

const createRequestStore = (): Store => stateOf(createEngine({ container: null })).store;

let cachedStore: (() => Store) | undefined;

/** Knows the atoms of this request's Server Components, so that one can restyle another. */
export function requestStore(): Store {
  // React 18 has no `cache`, and a bundler would report a plain member access.
  const cache = Reflect.get(React, 'cache') as typeof React.cache | undefined;
  return (cachedStore ??= cache?.(createRequestStore) ?? createRequestStore)();
}

/** The rules that a class string needs. */
export function rulesOf(className: string, { rules }: Store): Rule[] {
  return className.split(' ').flatMap((name) => {
    const atom = rules.get(name);
    return atom?.declaration ? [...(atom.declaration.needs ?? []), atom] : [];
  });
}
