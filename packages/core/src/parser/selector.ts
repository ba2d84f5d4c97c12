import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { CLASS_SLOT, type Reach, type Selector } from '../model/declaration';
import { print } from '../syntax/print';
import { splitList, trim } from '../syntax/read';
import { decode, keywordOf, type Token } from '../syntax/tokens';
import { ampersandsIn, isCombinator, replaceTokens, type Source } from './nesting';
import { ANYTHING, joinReaches, reachOfSubject, SELF } from './reach';
import { pseudoElementIn, specificityOf } from './specificity';

/** Gives the marker class of a sheet's element, and sees to it that the element carries it. */
export type MarkerOf = (element: string, path: Path) => string;

const DOT: Token = { type: 'delim', text: '.' };
const ATOM_CLASS: Token = { type: 'delim', text: CLASS_SLOT };

function isName(token: Token | undefined): boolean {
  return token?.type === 'ident' || (token?.type === 'number' && /^\d/.test(token.text));
}

/** Checks the tokens of a key, and turns each `$name` into the marker class of that element. */
export function withMarkers(tokens: Source, path: Path, markerOf: MarkerOf): Source {
  return replaceTokens(tokens, (token, index, siblings) => {
    const next = siblings[index + 1];
    if (token.text === '&' && next && /^[\w\\(\x80-\uffff-]/.test(next.text)) {
      refuse(
        'selector',
        print(tokens),
        path,
        DEV && 'A name cannot follow "&". Put a space between them.',
      );
    }
    if (token.type === 'at' || (token.text === '$' && !isName(next))) {
      refuse(
        'selector',
        print(tokens),
        path,
        DEV && `Escape "${token.text[0]}", or put it in quotes.`,
      );
    }
    if (siblings[index - 1]?.text !== '$') return token.text === '$' ? DOT : token;
    return { type: 'ident', text: markerOf(decode(token.text), path) };
  });
}

/** Whether a token can only match by way of a `&`. */
function isAnchor(token: Token): boolean {
  if (!token.children || !/^(is|where)\($/.test(keywordOf(token))) return token.text === '&';
  return splitList(token.children).every((branch) => branch.some(isAnchor));
}

/**
 * Adds the `&` nearest to the subject to those that get the atom's class, and tells which elements
 * the selector then reaches. With no such `&`, as in `.a:has(&)`, every `&` gets it.
 */
function claim(tokens: Source, claimed: Set<Token>): Reach {
  const index = tokens.findLastIndex(isAnchor);
  const anchor = tokens[index];
  let reach = anchor ? SELF : ANYTHING;

  if (anchor?.children) {
    const branches = splitList(anchor.children);
    reach = branches.map((branch) => claim(trim(branch), claimed)).reduce(joinReaches);
  } else {
    for (const token of ampersandsIn(anchor ? [anchor] : tokens)) claimed.add(token);
  }
  if (!anchor || !tokens.slice(index).some(isCombinator)) return reach;

  const endsInTag = tokens.at(-1)!.type === 'ident' && !/^[.:]$/.test(tokens.at(-2)!.text);
  return reachOfSubject(endsInTag ? keywordOf(tokens.at(-1)) : '');
}

/** Reads one written-out selector of the element that starts `path`. Any further `&` is its marker. */
export function parseSelector(source: Source, path: Path, markerOf: MarkerOf): Selector {
  // A parent that was pasted twice has the same tokens in both places.
  const distinct = replaceTokens(source, (token) => (token.text === '&' ? { ...token } : token));
  const claimed = new Set<Token>();
  const reach = claim(distinct, claimed);
  const tokens = replaceTokens(distinct, (token) => {
    if (token.text !== '&') return token;
    return claimed.has(token)
      ? ATOM_CLASS
      : [DOT, { type: 'ident', text: markerOf(path[0]!, path) }];
  });

  const split = pseudoElementIn(tokens);
  const tail = split < 0 ? [] : tokens.splice(split);
  // Pseudo-elements have aliases, so only the two common ones are told apart from the rest.
  const name = keywordOf(tail.find(({ text }) => text !== ':'));
  const box = /^(before|after|)$/.test(name) ? name : 'other';
  return { lead: print(tokens), tail: print(tail), specificity: specificityOf(source), reach, box };
}
