import { cachedWeakly } from '@atomsheet/core/common';
import { createExpand } from '../dialect/expand';
import { evaluate, type Factory } from '../dialect/helpers';
import type { Guard } from '../themes/guards';
import { interleave } from '../themes/interleave';
import { createSchemeReader, outlookOf } from '../themes/outlook';
import { perTheme } from '../themes/per-theme';
import type { ThemeState } from '../themes/theme';
import { animationRulesIn } from '../tokens/animations';
import { type GlobalSource, mountable, type PrintedGlobals } from './mount';
import { type ParsedGlobals, parseGlobals } from './parse';
import { printGlobals } from './print';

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

export function createGlobalStyles(
  base: ThemeState,
  factory: Factory,
  name?: string,
): GlobalSource<ParsedGlobals> {
  const { settings } = base;
  const unthemed: ParsedGlobals[] = [];
  const printed = new WeakMap<ParsedGlobals, PrintedGlobals>();
  const parse = perTheme(base, {
    join,
    compile(theme, isRtl) {
      if (unthemed[+isRtl]) return unthemed[+isRtl]!;
      const { source, isThemed } = evaluate(factory, outlookOf(theme, settings));
      const scheme = createSchemeReader(theme, base);
      const parsed = parseGlobals(source, createExpand(settings, isRtl, scheme.read), settings);
      if (!isThemed && !scheme.isUsed) unthemed[+isRtl] = parsed;
      return parsed;
    },
  });

  function print(parsed: ParsedGlobals): PrintedGlobals {
    const [imports, rest] = printGlobals(parsed, settings);
    return { imports, rest, needs: animationRulesIn(rest.css) };
  }
  return mountable(settings, name, {
    parse,
    print: (parsed) => cachedWeakly(printed, parsed, print),
    isThemed: () => parse() !== unthemed[0],
  });
}
