import { abridge, MAX_SELECTORS } from '@atomsheet/core/common';
import {
  AMPERSAND,
  ampersandsIn,
  isCombinator,
  nestSelectors,
  replaceTokens,
  type Source,
} from '@atomsheet/core/parser';
import { checkLength, readTokens, type Token } from '@atomsheet/core/syntax';
import postcss from 'postcss';
import nested from 'postcss-nested';
import { TextError } from '../position';
import { spellTokens } from '../scan';
import { classesIn, joinList } from './classes';
import { withLeads } from './owners';

const SPACE: Token = { type: 'space', text: ' ' };

/** Whether a name follows a `&`, as in `&_wide`. */
function hasSuffix(tokens: Source): boolean {
  return tokens.some(
    (token, index) =>
      (token.text === '&' && /^[\w\\\x80-\uffff-]/.test(tokens[index + 1]?.text ?? '')) ||
      (token.text !== '[' && hasSuffix(token.children ?? [])),
  );
}

/** CSS has no suffix, so postcss-nested writes it out as Sass does: the parent is pasted as text. */
function pasteAsText(parent: string, branch: string, offset: number): string {
  const rule = postcss.rule({ selector: parent }).append(postcss.rule({ selector: branch }));
  try {
    const { root } = postcss(nested({ preserveEmpty: true }))
      .process(postcss.root().append(rule), { from: undefined })
      .sync();
    return root.last?.type === 'rule' ? root.last.selector : '';
  } catch (error) {
    throw new TextError(
      `"${abridge(branch)}" cannot be joined to its parent: ${(error as Error).message} Write the whole class.`,
      offset,
    );
  }
}

/** Writes out a selector with a suffix. A class keeps its marks, and so does one that it lengthens. */
function joinSuffix(parent: Source, branch: Source, offset: number): Source {
  const [outer, inner] = [spellTokens(parent), spellTokens(branch)];
  const stem = parent.at(-1);
  if (stem?.type !== 'ident') {
    throw new TextError(
      `In "${abridge(inner)}", a name can follow "&" only if the parent ends in one.`,
      offset,
    );
  }
  checkLength(
    inner.length + ampersandsIn(branch).length * (outer.length - 1),
    'selector',
    inner,
    [],
  );

  const known = new Map(
    [...classesIn(branch), ...classesIn(parent)].map((token) => [token.text, token]),
  );
  const joined = readTokens(pasteAsText(outer, inner, offset), 'selector', []);
  return replaceTokens(joined, (token, index, siblings) =>
    token.type === 'ident' && siblings[index - 1]?.text === '.'
      ? { ...(known.get(token.text) ?? stem), text: token.text }
      : token,
  );
}

/** In a file, as in CSS, a nested selector with no `&` is a descendant, whatever it starts with. */
export function asRelative(branch: Source): Source {
  if (!branch.length) return [AMPERSAND];
  return /^[:[]/.test(branch[0]!.text) && !ampersandsIn(branch).length
    ? [AMPERSAND, SPACE, ...branch]
    : branch;
}

/** The complex selectors of a rule, with nesting written out. At the top level it has no parents. */
export function flattenSelectors(
  parents: readonly Source[],
  branches: readonly Source[],
  offset: number,
): Source[] {
  if (!parents.length) {
    const loose = branches.find(
      (branch) => !branch[0] || isCombinator(branch[0]) || ampersandsIn(branch).length,
    );
    if (loose) {
      throw new TextError(
        `"${abridge(spellTokens(loose))}" is no whole selector. Complete it, or nest it in a class.`,
        offset,
      );
    }
    return branches.map(withLeads);
  }

  if (parents.length * branches.length > MAX_SELECTORS) {
    throw new TextError(`These lists multiply past ${MAX_SELECTORS} selectors. Use :is().`, offset);
  }
  const relative = branches.map(asRelative);
  const native = relative.filter((branch) => !hasSuffix(branch));
  return [
    ...(native.length ? nestSelectors(parents, joinList(native), []) : []),
    ...relative
      .filter(hasSuffix)
      .flatMap((branch) => parents.map((parent) => joinSuffix(parent, branch, offset))),
  ].map(withLeads);
}
