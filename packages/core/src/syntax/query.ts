import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { print } from './print';
import { readTokens, splitList, trim } from './read';
import { keywordOf, type Token } from './tokens';

export interface AtRule {
  /** In lower case, with its `@`. */
  readonly name: string;
  readonly prelude: readonly Token[];
  /** The name and the prelude, printed. */
  readonly text: string;
}

/** Reads the head of any at-rule. */
export function readAtRule(key: string, path: Path): AtRule {
  const [first, ...rest] = readTokens(key, 'query', path);
  const name = keywordOf(first);
  if (first?.type !== 'at' || !/^@-?[a-z_][\w-]*$/.test(name)) {
    refuse('at-rule', key, path, DEV && 'Start it with a name, as in "@media".');
  }
  return { name, prelude: trim(rest), text: print([{ ...first, text: name }, ...rest]) };
}

/** Checks a condition that can be negated, and prints it. */
export function parseCondition(key: string, path: Path): string {
  const { name, prelude, text } = readAtRule(key, path);
  if (!/^@(media|supports|container)$/.test(name) || !prelude.length) {
    refuse('at-rule', key, path, DEV && 'Use "@media …", "@supports …" or "@container …".');
  }
  return text;
}

/** The conditions that all hold where one does not: outside each query of its list. */
export function negate(condition: string): string[] {
  const { name, prelude } = readAtRule(condition, []);
  return splitList(prelude).map((item) => {
    let query = trim(item);
    if (name === '@media' && keywordOf(query[0]) === 'only') query = trim(query.slice(1));
    const [first, ...rest] = query;
    if (keywordOf(first) === 'not') return `${name} ${print(trim(rest))}`;
    if (first?.type !== 'ident') return `${name} not (${print(query)})`;
    // The first word is a media type or a container's name.
    return name === '@media'
      ? `${name} not ${print(query)}`
      : `${name} ${print([first])} not (${print(trim(rest))})`;
  });
}

/** Whether some tokens are the name of a cascade layer: words joined by dots. */
export function isLayerName(tokens: readonly Token[]): boolean {
  const isWord = (token: Token): boolean =>
    token.type === 'ident' && !/^(initial|inherit|unset|revert(-layer)?)$/.test(keywordOf(token));
  return (
    tokens.length % 2 === 1 &&
    tokens.every((token, index) => (index % 2 ? token.text === '.' : isWord(token)))
  );
}

const WIDTH_BOUND = /^@media \((?:(min-width:|width *>=)|max-width:|width *<=) *([\d.]+)(\w*)\)$/;

/** Whether one printed condition is sure to hold where another does, as breakpoints often are. */
export function implies(condition: string, other: string): boolean {
  const [isBound, isMinimum, size, unit] = WIDTH_BOUND.exec(condition) ?? [];
  const [, isOtherMinimum, otherSize, otherUnit] = WIDTH_BOUND.exec(other) ?? [];
  if (!isBound || unit !== otherUnit || !isMinimum !== !isOtherMinimum) return condition === other;
  return isMinimum ? +size! >= +otherSize! : +size! <= +otherSize!;
}

/** Whether an at-rule holds descriptors or frames, where others hold rules. */
export function isDefinition(name: string): boolean {
  return /^@(color-profile|counter-style|font-(face|feature-values|palette-values)|function|(-\w+-)?keyframes|page|position-try|property|view-transition)$/.test(
    name,
  );
}

/** Whether an at-rule ends in a semicolon, as `@layer` also may. */
export function isStatement(name: string): boolean {
  return /^@(charset|custom-media|import|namespace)$/.test(name);
}
