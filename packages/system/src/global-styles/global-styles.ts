import { cachedWeakly, refuse, sharedByCopies } from '@atomsheet/core/common';
import { addGlobal, type EngineState, stateOf, type Surroundings } from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';
import { createExpand } from '../dialect/expand';
import { evaluate, type Factory } from '../dialect/helpers';
import type { Guard } from '../themes/guards';
import { interleave } from '../themes/interleave';
import { perTheme } from '../themes/per-theme';
import type { ThemeState } from '../themes/theme';
import { animationRulesIn } from '../tokens/animations';
import { type ParsedGlobals, parseGlobals } from './parse';
import { printGlobals } from './print';
import type { ThemeStyles } from './types';

/** What `ThemeStyles` are at run time. */
export interface GlobalSource extends ThemeStyles {
  readonly isGlobal: true;
  /** Gives the same object for as long as the CSS is the same. */
  parse(surroundings?: Surroundings): ParsedGlobals;
  /** Does what `apply` does, for an engine's state. */
  mount(engine: EngineState, surroundings?: Surroundings, awaitsClaim?: boolean): () => void;
}

/** Blocks stand in the order of their definition. A name keeps its place, as after a hot reload. */
const places = /* @__PURE__ */ sharedByCopies('global styles', () => ({
  count: 0,
  byName: new Map<string, number>(),
}));

function join(
  results: readonly ParsedGlobals[],
  guards: readonly (readonly Guard[])[],
): ParsedGlobals {
  const lists = results.map(({ declarations }) =>
    declarations.map((declaration) => ({ declaration })),
  );
  return {
    statements: [...new Set(results.flatMap((result) => result.statements))],
    definitions: [...new Set(results.flatMap((result) => result.definitions))],
    declarations: interleave(lists, guards).map((item) => item.declaration),
  };
}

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

export function createGlobalStyles(
  base: ThemeState,
  factory: Factory,
  name?: string,
): GlobalSource {
  const { settings } = base;
  const id = name && settings.prefix + name;
  const order = places.byName.get(id!) ?? ++places.count;
  if (id) places.byName.set(id, order);

  const unthemed: ParsedGlobals[] = [];
  const printed = new WeakMap<ParsedGlobals, [Rule, Rule]>();
  const parse = perTheme(base, {
    join,
    compile(theme, isRtl) {
      if (unthemed[+isRtl]) return unthemed[+isRtl]!;
      const { source, isThemed } = evaluate(factory, theme);
      const parsed = parseGlobals(source, createExpand(settings, isRtl), settings);
      if (!isThemed) unthemed[+isRtl] = parsed;
      return parsed;
    },
  });

  const styles: GlobalSource = {
    isGlobal: true,
    parse,
    apply: (engine, options) => styles.mount(stateOf(engine), options),
    mount(engine, surroundings, awaitsClaim) {
      const [imports, rest] = cachedWeakly(printed, parse(surroundings), (parsed) =>
        printGlobals(parsed, settings),
      );

      [...settings.rootRules, ...animationRulesIn(rest.css)].forEach(engine.store.add);
      const removers = [
        addGlobal(engine, { ...imports, order, isImport: true, owner: styles, awaitsClaim }),
        addGlobal(engine, { ...rest, order, isImport: false, owner: styles, awaitsClaim }),
      ];
      return () => removers.splice(0).forEach((remove) => remove());
    },
  };
  return styles;
}
