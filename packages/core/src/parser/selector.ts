import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { MAX_SELECTORS } from './limits';
import { OTHERS, type Selector, SELF } from './model';
import { PSEUDO_ELEMENT, specificityOf } from './specificity';
import { clean, print, readList, type Token } from './syntax';

/** Stands for the atom's class in a selector. Cleaned text never holds a line break. */
export const CLASS_SLOT = '\n';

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
function claim(tokens: readonly Token[]): number {
  const index = tokens.findLastIndex(isAnchor);
  const anchor = tokens[index];
  let reach = anchor ? SELF : SELF | OTHERS;

  if (anchor?.list) {
    reach = anchor.list.reduce((sum, branch) => sum | claim(branch), 0);
  } else {
    for (const token of ampersandsIn(anchor ? [anchor] : tokens)) token.text = CLASS_SLOT;
  }

  const after = tokens.slice(index + 1).map(({ text }) => (/^[ \t>+~]/.test(text) ? ' ' : '_'));
  // `& h1` and `& p` never style the same element.
  const tag = parseInt(tokens.at(-1)?.text as string, 36);
  return anchor && / _/.test(after.join('')) ? (tag ? 2 << (tag % 15) : OTHERS) : reach;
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
