import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { MAX_SELECTORS } from '../limits';
import { print } from '../syntax/print';
import { checkLength, splitList, trim } from '../syntax/read';
import { keywordOf, type Token } from '../syntax/tokens';
import { pseudoElementIn, specificityOf } from './specificity';

// Writes out nested selectors so that they mean what native nesting does: `&` is `:is(parents)`.

/** One complex selector, as tokens. */
export type Source = readonly Token[];

export const AMPERSAND: Token = { type: 'delim', text: '&' };
const SPACE: Token = { type: 'space', text: ' ' };
const COMMA: Token = { type: 'delim', text: ',' };

type Replace = (token: Token, index: number, siblings: Source, owner?: Token) => Source | Token;

/** Replaces the tokens of a selector at any depth, except in attribute selectors. */
export function replaceTokens(tokens: Source, replace: Replace, owner?: Token): Token[] {
  return tokens.flatMap((token, index) =>
    token.children && token.text !== '['
      ? { ...token, children: replaceTokens(token.children, replace, token) }
      : replace(token, index, tokens, owner),
  );
}

export function ampersandsIn(tokens: Source): Token[] {
  return tokens.flatMap((token) =>
    token.text === '&' ? token : token.text === '[' ? [] : ampersandsIn(token.children ?? []),
  );
}

export function isCombinator({ type, text }: Token): boolean {
  return type === 'space' || /^[>+~]$/.test(text);
}

function lengthOf(tokens: Source): number {
  return tokens.reduce(
    (sum, { text, children }) => sum + text.length + (children ? lengthOf(children) + 1 : 0),
    0,
  );
}

function is(list: readonly Source[]): Source {
  const children = list.flatMap((source) => [COMMA, ...source]).slice(1);
  return [
    { type: 'delim', text: ':' },
    { type: 'function', text: 'is(', children },
  ];
}

/** `:is()` cannot hold a pseudo-element, so such a parent is always pasted. */
function hasPseudoElement(source: Source): boolean {
  return pseudoElementIn(source) >= 0;
}

/** Puts a parent in the place of each `&`: as it is where that means the same, or else in `:is()`. */
function paste(branch: Source, parent: Source): Source {
  const isCompound = !parent.some(isCombinator);
  const startsWithTag = parent[0]?.type === 'ident' || parent[0]?.text === '*';

  return replaceTokens(branch, (token, index, siblings, owner) => {
    if (token.text !== '&') return token;
    const previous = siblings[index - 1] ?? COMMA;
    const beforeSpace = previous.type === 'space' ? (siblings[index - 2] ?? COMMA) : previous;
    const startsSelector = beforeSpace.text === ',' && keywordOf(owner) !== 'has(';
    const fitsCompound = isCompound && (!startsWithTag || isCombinator(previous));
    return startsSelector || fitsCompound || hasPseudoElement(parent) ? parent : is([parent]);
  });
}

/** Adds the `&` that a key leaves out. A leading `:` or `[` attaches, and all else is a descendant. */
function withAmpersand(branch: Source, isInScope?: boolean): Source {
  const namesScope = (token: Token, index: number): boolean =>
    token.text === ':' && keywordOf(branch[index + 1]) === 'scope';
  const isAnchored = ampersandsIn(branch).length || (isInScope && branch.some(namesScope));
  if (isAnchored && !isCombinator(branch[0]!)) return branch;
  return /^[:[]/.test(branch[0]!.text) ? [AMPERSAND, ...branch] : [AMPERSAND, SPACE, ...branch];
}

/** Writes out a selector list against its parents. `isInScope`: they are the root of a `@scope`. */
export function nestSelectors(
  parents: readonly Source[],
  list: Source,
  path: Path,
  isInScope?: boolean,
): Source[] {
  const key = print(list);
  const branches = splitList(list).map(trim);
  if (branches.length * parents.length > MAX_SELECTORS) {
    refuse('selector', key, path, DEV && `Its lists multiply past ${MAX_SELECTORS}. Use :is().`);
  }
  const elements = parents.filter((parent) => !hasPseudoElement(parent));
  const isEven = new Set(elements.map(specificityOf)).size < 2;

  return branches.flatMap((written) => {
    if (!written.length) refuse('selector', key, path, DEV && 'Remove the stray comma.');
    const branch = withAmpersand(written, isInScope);
    const ampersands = ampersandsIn(branch);

    // Parents can take turns only for one plain `&`, and only if each is as specific as the list.
    const canTakeTurns =
      elements.length < 2 || (isEven && ampersands.length === 1 && branch.includes(ampersands[0]!));
    const turns = canTakeTurns ? parents : [is(elements), ...parents.filter(hasPseudoElement)];
    return turns.map((parent) => {
      const length = lengthOf(branch) + ampersands.length * (lengthOf(parent) - 1);
      checkLength(length, 'selector', key, path);
      return trim(paste(branch, parent));
    });
  });
}
