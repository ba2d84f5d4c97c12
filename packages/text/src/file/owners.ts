import { type Source, specificityOf } from '@atomsheet/core/parser';
import { keywordOf, readTokens, splitList, type Token, trim } from '@atomsheet/core/syntax';
import { classesIn, type ClassToken, isClassToken, joinList } from './classes';

// A rule belongs to a class that it cannot match without. That element's atoms then hold the rule.

type ClassTest = (token: ClassToken) => boolean;

/** A selector, or a part of what it matches, with the class that it belongs to. */
export interface Claim {
  readonly owner: ClassToken;
  readonly selector: Source;
}

const isLead: ClassTest = (token) => !!token.isLead;
const mayBeLocal: ClassTest = (token) => token.scope !== 'global';

function branchesOf(token: Token): Source[] {
  return splitList(token.children!).map(trim);
}

/** Where a selector has its first such class, or else an `:is()` or `:where()` with one in every branch. */
function anchorIn(selector: Source, test: ClassTest): number {
  const index = selector.findIndex((token) => isClassToken(token) && test(token));
  if (index >= 0) return index;
  return selector.findIndex(
    (token) =>
      /^(?:is|where)\($/.test(keywordOf(token)) &&
      branchesOf(token).every((branch) => anchorIn(branch, test) >= 0),
  );
}

function replaceAt(selector: Source, index: number, token: Token): Source {
  return selector.map((each, at) => (at === index ? token : each));
}

function markLeads(selector: Source): Source {
  const index = anchorIn(selector, mayBeLocal);
  const anchor = selector[index];
  if (!anchor) return selector;
  const lead: Token | ClassToken = isClassToken(anchor)
    ? { ...anchor, isLead: true }
    : { ...anchor, children: joinList(branchesOf(anchor).map(markLeads)) };
  return replaceAt(selector, index, lead);
}

/** Marks the first local class of a selector as its lead, unless it has one from the rule around it. */
export function withLeads(selector: Source): Source {
  return classesIn(selector).some(isLead) ? selector : markLeads(selector);
}

/** A branch that matches nothing, and gives an `:is()` the specificity of a selector. */
function ballastOf(heaviest: Source): Source {
  const tokens = readTokens(':where(&):not(*):is()', 'selector', []);
  return replaceAt(tokens, tokens.length - 1, { ...tokens.at(-1)!, children: heaviest });
}

/** Splits a selector by its leads. `spend` is told of each copy before it is made. */
export function claimsOf(selector: Source, spend: (copied: Source) => void): Claim[] {
  const index = anchorIn(selector, isLead);
  const anchor = selector[index];
  if (!anchor) return [];
  if (isClassToken(anchor)) {
    // A parent that was pasted twice has the same token in both places.
    const owner = { ...anchor };
    return [{ owner, selector: replaceAt(selector, index, owner) }];
  }

  const branches = branchesOf(anchor).map((tokens) => ({ tokens, weight: specificityOf(tokens) }));
  const heaviest = branches.reduce((a, b) => (b.weight > a.weight ? b : a));
  return branches.flatMap(({ tokens, weight }) =>
    claimsOf(tokens, spend).map(({ owner, selector: branch }) => {
      const isLighter = keywordOf(anchor) === 'is(' && weight < heaviest.weight;
      const children = isLighter ? joinList([branch, ballastOf(heaviest.tokens)]) : branch;
      const part = replaceAt(selector, index, { ...anchor, children });
      spend(part);
      return { owner, selector: part };
    }),
  );
}
