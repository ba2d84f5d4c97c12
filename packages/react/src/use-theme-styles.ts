import type { ThemeStyles } from '@atomsheet/system';
import { globalSourceOf } from '@atomsheet/system/internal';
import * as React from 'react';
import { EngineContext, useEngine } from './provider';
import { ThemeContext } from './surroundings';

/** Applies global styles for as long as the component shows. */
export function useThemeStyles(styles: ThemeStyles): void {
  const source = globalSourceOf(styles);
  const engine = useEngine();
  const surroundings = React.useContext(ThemeContext);
  // The surroundings matter only where they change the result.
  const dependencies = [engine, source.parse(surroundings)];
  const mount = (): (() => void) => source.mount(engine, surroundings);

  // A server runs no effects, and never unmounts.
  const isCollecting = !engine.container;
  // With no provider, as in Astro, the component may never hydrate.
  const isProvided = !!React.useContext(EngineContext);
  if (isCollecting) source.mount(engine, surroundings, isProvided);

  // The children's layout effects run before ours, so the styles are put in early. But this effect
  // also runs for what is hidden, so it holds them only until the commit ends.
  const releaseEarly = React.useRef<() => void>(undefined);
  React.useInsertionEffect(() => {
    if (isCollecting) return;
    const release = (releaseEarly.current = mount());
    queueMicrotask(release);
    return release;
  }, dependencies);

  // React undoes layout effects while Suspense or Activity hides a component. Its version 18 warns
  // of them on a server.
  (isCollecting ? React.useEffect : React.useLayoutEffect)(() => {
    if (isCollecting) return;
    const release = mount();
    releaseEarly.current?.();
    return release;
  }, dependencies);
}
