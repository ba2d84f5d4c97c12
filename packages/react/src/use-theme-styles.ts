import type { ThemeStyles } from '@atomsheet/system';
import type { GlobalSource } from '@atomsheet/system/internal';
import * as React from 'react';
import { useEngine } from './provider';
import { ThemeContext } from './surroundings';

/** Applies global styles for as long as the component is mounted. */
export function useThemeStyles(styles: ThemeStyles): void {
  const source = styles as GlobalSource;
  const engine = useEngine();
  const surroundings = React.useContext(ThemeContext);
  const parsed = source.parse(surroundings);

  // A server runs no effects, and never unmounts.
  const isCollecting = !engine.container;
  if (isCollecting) source.mount(engine, surroundings);

  React.useInsertionEffect(
    () => (isCollecting ? undefined : source.mount(engine, surroundings)),
    // The surroundings matter only where they change the result.
    [engine, parsed],
  );
}
