import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { print } from '../syntax/print';
import { isLayerName, readAtRule } from '../syntax/query';
import { readTokens, trim } from '../syntax/read';
import type { Token } from '../syntax/tokens';
import { adviceForAtRule } from './advice';
import { nestSelectors, type Source } from './nesting';
import { type MarkerOf, parseSelector, withMarkers } from './selector';

/** What the keys on the way to a block add up to. */
export interface Nesting {
  /** The at-rules around it, outermost first. */
  readonly conditions: readonly string[];
  /** The selectors so far, written out. They keep their `&`. */
  readonly sources: readonly Source[];
  /** The full name of its cascade layer. */
  readonly layer?: string;
  /** The root of its `@scope`. */
  readonly root?: string;
  /** The number that `@rule` gives to a top-level rule of a file. */
  readonly position?: number;
}

/** Each atom would be an anonymous layer of its own, so all such layers get this name. */
const ANONYMOUS_LAYER = '_';

/** What `&` means in `@scope`. */
const SCOPE_ROOT: readonly Source[] = [
  /* @__PURE__ */ readTokens(':where(:scope)', 'selector', []),
];

/** The prelude of `@scope`, with its root made relative to the selectors around it. */
function readScope(
  { sources }: Nesting,
  prelude: readonly Token[],
  path: Path,
  markerOf: MarkerOf,
): { root: string; limit: string } {
  const start = prelude[0]?.text === '(' ? prelude[0].children : undefined;
  const roots = start ? nestSelectors(sources, withMarkers(start, path, markerOf), path) : sources;
  const list = roots.map((root) => parseSelector(root, path, markerOf).lead).join();
  const limit = withMarkers(trim(prelude.slice(start ? 1 : 0)), path, markerOf);
  return { root: list, limit: print(limit) };
}

/** Goes into a selector or an at-rule. `path` leads to the key's parent. */
export function nest(outer: Nesting, key: string, path: Path, markerOf: MarkerOf): Nesting {
  const place = [...path, key];
  const tokens = readTokens(key, key[0] === '@' ? 'query' : 'selector', path);
  if (tokens[0]?.type !== 'at') {
    const list = withMarkers(tokens, place, markerOf);
    const sources = nestSelectors(outer.sources, list, path, outer.sources === SCOPE_ROOT);
    return { ...outer, sources };
  }

  const { name, prelude, text } = readAtRule(key, path);
  const under = (condition: string): Nesting => ({
    ...outer,
    conditions: [...outer.conditions, condition],
  });

  if (name === '@scope') {
    const { root, limit } = readScope(outer, prelude, place, markerOf);
    return { ...under(`@scope ${root && `(${root})`} ${limit}`), sources: SCOPE_ROOT, root };
  }
  if (name === '@layer' && (!prelude.length || isLayerName(prelude))) {
    const layer = print(prelude) || ANONYMOUS_LAYER;
    return { ...under(`@layer ${layer}`), layer: outer.layer ? `${outer.layer}.${layer}` : layer };
  }
  if (name === '@raw') return under(readAtRule(print(prelude), path).text);
  if (name === '@rule') return { ...outer, position: Number(print(prelude)) };
  if (prelude.length ? /^@(media|supports|container)$/.test(name) : name === '@starting-style') {
    return under(text);
  }
  return refuse('at-rule', key, path, DEV && adviceForAtRule(name));
}
