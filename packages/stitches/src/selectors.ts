import { DEV, MAX_SELECTORS, type Path, refuse } from '@atomsheet/core/common';
import { CLASS_SLOT } from '@atomsheet/core/model';
import {
  checkLength,
  print,
  readTokens,
  splitList,
  type Token,
  tokenize,
  trim,
} from '@atomsheet/core/syntax';

// In Stitches `&` is pasted as text, so `&-open` under `.menu` is `.menu-open`.

const SLOT: Token = { type: 'delim', text: CLASS_SLOT };

function joinsCompounds({ type, text }: Token): boolean {
  return type === 'space' || text === '>' || text === '+' || text === '~';
}

function withSlots(tokens: readonly Token[]): Token[] {
  return tokens.map((token) => {
    if (token.text === '&') return SLOT;
    return token.children && token.text !== '['
      ? { ...token, children: withSlots(token.children) }
      : token;
  });
}

/** The text before, between and after the `&`s of a selector. */
function piecesOf(tokens: readonly Token[]): string[] {
  return print(withSlots(tokens)).split(CLASS_SLOT);
}

/** Writes out a list under its parents. Pasting can make new tokens, so each has yet to be read. */
export function pasteSelectors(parents: readonly string[], key: string, path: Path): string[] {
  const list = splitList(readTokens(key, 'selector', path)).map(trim);
  if (!parents.length) return list.map(print);
  if (list.length * parents.length > MAX_SELECTORS) {
    refuse('selector', key, path, DEV && `Its lists multiply past ${MAX_SELECTORS}. Use :is().`);
  }

  const branches = list
    .map(piecesOf)
    .map((pieces) => (pieces.length > 1 ? pieces : ['', ` ${pieces[0]}`]));
  const lengths = branches.map((pieces) => pieces.join('').length);
  for (const parent of parents) {
    branches.forEach(({ length }, index) =>
      checkLength(lengths[index]! + (length - 1) * parent.length, 'selector', key, path),
    );
  }
  const repeatsParent = branches.some((pieces) => pieces.length > 2);
  return parents.flatMap((parent) => {
    const whole =
      repeatsParent && tokenize(parent).some(joinsCompounds) ? `:is(${parent})` : parent;
    return branches.map((pieces) => pieces.join(pieces.length > 2 ? whole : parent));
  });
}

/** Checks a whole selector, and prints it. */
export function printSelector(selector: string, path: Path): string {
  const tokens = readTokens(selector, 'selector', path);
  if (tokens.some(({ type }) => type === 'at')) {
    refuse('selector', selector, path, DEV && 'Give the at-rule a key of its own.');
  }
  return print(tokens);
}

/** Whether a selector has several `&`s. All but one then stand for the style that has it. */
export function repeatsAmpersand(selector: string): boolean {
  return (
    selector.indexOf('&') !== selector.lastIndexOf('&') &&
    tokenize(selector).filter(({ text }) => text === '&').length > 1
  );
}

function hasDollar({ text, children }: Token): boolean {
  return text === '$' || (text !== '[' && !!children?.some(hasDollar));
}

/** A component's selector as the key of a native block. */
export function nativeKeyOf(selector: string, path: Path): string {
  const [first, ...rest] = readTokens(selector, 'selector', path);
  // A browser rejects these, and a native sheet would give them a meaning.
  if (!first || joinsCompounds(first) || [first, ...rest].some(hasDollar)) {
    refuse('selector', selector, path, DEV && 'Start it with no combinator, and escape any "$".');
  }
  return selector;
}

/** The selector for a theme's class. Its name may narrow that, but cannot reach other elements. */
export function printThemeSelector(name: string, path: Path): string {
  const tokens = readTokens(`.${name}`, 'theme name', path);
  if (
    tokens[1]?.type !== 'ident' ||
    tokens.some((each) => joinsCompounds(each) || each.text === ',')
  ) {
    refuse('theme name', name, path, DEV && 'Use a class name, such as "dark".');
  }
  return print(tokens);
}
