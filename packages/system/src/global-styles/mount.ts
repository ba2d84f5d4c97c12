import { DEV, refuse, sharedByCopies } from '@atomsheet/core/common';
import { addGlobal, type EngineState, stateOf, type Surroundings } from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';
import type { Settings } from '../settings';
import type { ThemeStyles } from './types';

/** Global styles as text: the statements that CSS wants first, and all the rest. Either may be empty. */
export interface PrintedGlobals {
  readonly imports: Rule;
  readonly rest: Rule;
  /** The keyframes that they name. */
  readonly needs: readonly Rule[];
}

/** What `ThemeStyles` are at run time. */
export interface GlobalSource<Parsed = object> extends ThemeStyles {
  readonly isGlobal: true;
  /** Gives the same object for as long as the CSS is the same. */
  parse(surroundings?: Surroundings): Parsed;
  print(parsed: Parsed): PrintedGlobals;
  /** Whether the CSS may differ from theme to theme. */
  isThemed(): boolean;
  /** Does what `apply` does, for an engine's state. */
  mount(engine: EngineState, surroundings?: Surroundings, awaitsClaim?: boolean): () => void;
}

/** Blocks stand in the order of their definition. A name keeps its place, as after a hot reload. */
const places = /* @__PURE__ */ sharedByCopies('global styles', () => ({
  count: 0,
  byName: new Map<string, number>(),
}));

export function globalSourceOf(styles: ThemeStyles): GlobalSource {
  const source = styles as GlobalSource;
  if (!source?.isGlobal) {
    refuse(
      'global styles',
      styles,
      [],
      "Pass what a system's createThemeStyles(() => ({ … })) returns.",
    );
  }
  return source;
}

/** With no theme in context, a scheme is asked of an element's parent, and the root has none. */
function warnIfRootAsksScheme(css: string): void {
  if (!/scheme:dark\)\{(?::root|html)\b[^ {]*\{/.test(css)) return;
  console.warn(
    'Atomsheet: "@dark" and "@light" cannot apply to the root here, since these global styles have no theme. ' +
      'Call useThemeStyles inside the ThemeProvider, or use a token that varies.',
  );
}

/** Gives global styles their place among the others, and the means to reach an engine. */
export function mountable<Parsed>(
  settings: Settings,
  name: string | undefined,
  { parse, print, isThemed }: Pick<GlobalSource<Parsed>, 'parse' | 'print' | 'isThemed'>,
): GlobalSource<Parsed> {
  const id = name && settings.prefix + name;
  const order = places.byName.get(id!) ?? ++places.count;
  if (id) places.byName.set(id, order);

  const styles: GlobalSource<Parsed> = {
    isGlobal: true,
    parse,
    print,
    isThemed,
    apply: (engine, options) => styles.mount(stateOf(engine), options),
    mount(engine, surroundings, awaitsClaim) {
      const { imports, rest, needs } = print(parse(surroundings));
      if (DEV) warnIfRootAsksScheme(rest.css);
      [...settings.rootRules, ...needs].forEach(engine.store.add);
      const removers = [
        addGlobal(engine, { ...imports, order, isImport: true, owner: styles, awaitsClaim }),
        addGlobal(engine, { ...rest, order, isImport: false, owner: styles, awaitsClaim }),
      ];
      return () => removers.splice(0).forEach((remove) => remove());
    },
  };
  return styles;
}
