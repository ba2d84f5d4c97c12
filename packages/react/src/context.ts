'use client';

import { cachedWeakly, sharedByCopies } from '@atomsheet/core/common';
import * as React from 'react';

/** A context that the package's copies share, for each copy of React. */
export function sharedContext<Value>(name: string, fallback: Value): React.Context<Value> {
  const byReact = sharedByCopies(name, () => new WeakMap<object, React.Context<Value>>());
  return cachedWeakly(byReact, React.createContext, () => React.createContext(fallback));
}
