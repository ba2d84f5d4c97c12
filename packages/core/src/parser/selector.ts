import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { MAX_SELECTORS } from '../limits';
import { CLASS_SLOT, type Reach, type Selector } from '../model/declaration';
import { clean, print, readList, type Token } from '../syntax/tokens';
import { ANYTHING, join, reachOfSubject, SELF } from './reach';
import { PSEUDO_ELEMENT, specificityOf } from './specificity';

/** Gives the marker class of a sheet's element, and sees to it that the element carries it. */
export type MarkerOf = (element: string, path: Path) => string;

function flatten(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) => [token, ...flatten(token.list?.flat() ?? [])]);
}

function ampersandsIn(tokens: readonly Token[]): Token[] {
  return flatten(tokens).filter((token) => token.text === '&');
}

/** Writes out a nested selector list against each of its parents. The results keep their `&`. */
export function nestSelectors(parents: readonly string[], key: string, path: Path): string[] {
  const branches = readList(clean(key), 'selector', path);
  if (branches.length * parents.length > MAX_SELECTORS) {
    refuse('selector', key, path, DEV && `Its lists multiply past ${MAX_SELECTORS}. Use :is().`);
  }

  return branches.flatMap((tokens) => {
    const text = print(tokens).trim();
    if (DEV && !text) refuse('selector', key, path, 'Remove the stray comma.');

    const ampersands = ampersandsIn(tokens);
    return parents.map((parent) => {
      for (const token of ampersands) token.text = parent;
      return ampersands.length
        ? print(tokens).trim()
        : parent + (/^[:[]/.test(text) ? '' : ' ') + text;
    });
  });
}

/** Whether a token can only match by way of a `&`. */
function isAnchor({ text, list }: Token): boolean {
  return text === '&' || (/^:(is|where)\(/i.test(text) && list!.every((b) => b.some(isAnchor)));
}

/**
 * Gives the atom's class to the `&` nearest to the subject, and tells which elements the selector
 * then reaches. With no such `&`, as in `.a:has(&)`, every `&` gets it.
 */
function claim(tokens: readonly Token[]): Reach {
  const index = tokens.findLastIndex(isAnchor);
  const anchor = tokens[index];
  let reach = anchor ? SELF : ANYTHING;

  if (anchor?.list) {
    reach = anchor.list.map(claim).reduce(join);
  } else {
    for (const token of ampersandsIn(anchor ? [anchor] : tokens)) token.text = CLASS_SLOT;
  }

  const after = tokens.slice(index + 1).map(({ text }) => (/^[ \t>+~]/.test(text) ? ' ' : '_'));
  return anchor && / _/.test(after.join('')) ? reachOfSubject(tokens.at(-1)!.text) : reach;
}

/** Reads one written-out selector of `element`. Any further `&`, and `$name`, become markers. */
export function parseSelector(text: string, path: Path, markerOf: MarkerOf): Selector {
  const tokens = readList(clean(text), 'selector', path)[0]!;

  for (const token of flatten(tokens)) {
    if (DEV && /^&./.test(token.text)) {
      refuse('selector', text, path, 'A name cannot follow "&". Put a space between them.');
    }
    if (/^\$./.test(token.text)) token.text = `.${markerOf(token.text.slice(1), path)}`;
  }

  const specificity = specificityOf(tokens);
  const reach = claim(tokens);
  for (const token of ampersandsIn(tokens)) token.text = `.${markerOf(path[0]!, path)}`;

  const split = tokens.findIndex((token) => PSEUDO_ELEMENT.test(token.text));
  const tail = split < 0 ? '' : print(tokens.splice(split));
  // Pseudo-elements have aliases, so only the two common ones are told apart from the rest.
  const box = tail && (/^::?(before|after)/i.exec(tail)?.[1]?.toLowerCase() ?? 'other');
  return { lead: print(tokens), tail, specificity, reach, box };
}
