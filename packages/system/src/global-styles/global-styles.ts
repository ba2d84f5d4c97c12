import { cachedWeakly, DEV, refuse } from '@atomsheet/core/common';
import {
  addGlobal,
  type EngineState,
  stateOf,
  type Surroundings,
  wrap,
} from '@atomsheet/core/internal';
import { CLASS_SLOT, type Declaration, type Rule } from '@atomsheet/core/model';
import { type Expand, expectData } from '@atomsheet/core/parser';
import { animationRulesIn } from '../dialect/animations';
import { createExpand } from '../dialect/expand';
import { evaluate, type Factory } from '../dialect/helpers';
import { ruleOf } from '../settings';
import { type Guard, interleave } from '../themes/guards';
import { perTheme } from '../themes/per-theme';
import type { ThemeState } from '../themes/theme';
import { printDefinitions, printImports } from './at-rules';
import type { ThemeStyles } from './types';
import { parseUnscoped } from './unscoped';

interface ParsedGlobals {
  readonly imports: readonly string[];
  readonly definitions: readonly string[];
  readonly declarations: readonly Declaration[];
}

/** What `ThemeStyles` are at run time. */
export interface GlobalSource extends ThemeStyles {
  readonly isGlobal: true;
  /** Gives the same object for as long as the CSS is the same. */
  parse(surroundings?: Surroundings): ParsedGlobals;
  /** Does what `apply` does, for an engine's state. */
  mount(engine: EngineState, surroundings?: Surroundings): () => void;
}

const ROOT = ':root, :host';

/** Blocks stand in the order of their definition. A name keeps its place, as after a hot reload. */
const orderByName = /* @__PURE__ */ new Map<string, number>();
let defined = 0;

function parseGlobals(input: unknown, expand: Expand): ParsedGlobals {
  const source = expectData(input, []);
  const declarations = Object.entries(source).flatMap(([key, value]) => {
    if (/^@(?:import|font-face|keyframes|property)$/.test(key)) return [];
    if (key === '@variables') return parseUnscoped({ [ROOT]: { [key]: value } }, [], expand);
    return parseUnscoped({ [key === '@root' ? ROOT : key]: value }, [], expand);
  });

  for (const { selector, text } of declarations) {
    if (!(selector.lead + selector.tail) || selector.lead.includes(CLASS_SLOT)) {
      refuse('global style', text, [], DEV && 'Put it under a selector, such as "body".');
    }
  }
  return {
    declarations,
    imports: printImports(source['@import']),
    definitions: printDefinitions(source, expand),
  };
}

/** Ordinary rules. The declarations of one block and selector share a rule. */
function printDeclarations(declarations: readonly Declaration[]): string[] {
  const rules: { prelude: string; declaration: Declaration; texts: string[] }[] = [];
  for (const declaration of declarations) {
    const { conditions, selector, text } = declaration;
    const prelude = conditions.join() + selector.lead + selector.tail;
    // The selectors of a list take turns, and each is the same object throughout its block.
    const rule = rules.findLast(
      (open, index) =>
        open.prelude === prelude &&
        (index === rules.length - 1 ||
          (open.declaration.selector === selector && open.declaration.conditions === conditions)),
    );
    if (rule) rule.texts.push(text);
    else rules.push({ prelude, declaration, texts: [text] });
  }
  return rules.map(({ declaration: { conditions, selector }, texts }) =>
    wrap(conditions, `${selector.lead}${selector.tail}{${texts.join(';')}}`),
  );
}

function join(
  results: readonly ParsedGlobals[],
  guards: readonly (readonly Guard[])[],
): ParsedGlobals {
  const lists = results.map(({ declarations }) =>
    declarations.map((declaration) => ({ declaration })),
  );
  return {
    imports: [...new Set(results.flatMap((result) => result.imports))],
    definitions: [...new Set(results.flatMap((result) => result.definitions))],
    declarations: interleave(lists, guards).map((item) => item.declaration),
  };
}

/** A block of imports, and a block of all the rest. Either may be empty. */
function printGlobals(parsed: ParsedGlobals, layer: readonly string[]): [Rule, Rule] {
  const lines = [...parsed.definitions, ...printDeclarations(parsed.declarations)];
  return [
    ruleOf(parsed.imports.join('\n')),
    ruleOf(lines.map((line) => wrap(layer, line)).join('\n')),
  ];
}

export function createGlobalStyles(
  base: ThemeState,
  factory: Factory,
  name?: string,
): GlobalSource {
  const { settings } = base;
  const id = name && settings.prefix + name;
  const order = orderByName.get(id!) ?? ++defined;
  if (id) orderByName.set(id, order);

  const unthemed: ParsedGlobals[] = [];
  const printed = new WeakMap<ParsedGlobals, [Rule, Rule]>();
  const parse = perTheme(base, {
    join,
    compile(theme, isRtl) {
      if (unthemed[+isRtl]) return unthemed[+isRtl]!;
      const { source, isThemed } = evaluate(factory, theme);
      const parsed = parseGlobals(source, createExpand(settings, isRtl));
      if (!isThemed) unthemed[+isRtl] = parsed;
      return parsed;
    },
  });

  const styles: GlobalSource = {
    isGlobal: true,
    parse,
    apply: (engine, options) => styles.mount(stateOf(engine), options),
    mount(engine, surroundings) {
      const [imports, rest] = cachedWeakly(printed, parse(surroundings), (parsed) =>
        printGlobals(parsed, settings.layer),
      );

      [...settings.rootRules, ...animationRulesIn(rest.css)].forEach(engine.store.add);
      const removers = [
        addGlobal(engine, { ...imports, order, isImport: true, owner: styles }),
        addGlobal(engine, { ...rest, order, isImport: false, owner: styles }),
      ];
      return () => removers.splice(0).forEach((remove) => remove());
    },
  };
  return styles;
}
