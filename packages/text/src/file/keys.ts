import { pseudoElementIn, type Source } from '@atomsheet/core/parser';
import { checkLength, closerOf, print } from '@atomsheet/core/syntax';
import { classNameOf, type ClassToken, isClassToken } from './classes';

/** The classes of a file that are its elements. */
export interface Locals {
  readonly names: ReadonlySet<string>;
  /** For a class that others compose: those others, which its selectors match too. */
  readonly composers: ReadonlyMap<string, readonly string[]>;
}

/** Matches anything, and so gives the parser a `&` that the selector does not depend on. */
const ANYWHERE = ':where(&,*)';

/** A name as a CSS identifier. */
function escapeName(name: string): string {
  return name.replace(/^-?\d|^-$|[^\w\x80-\uffff-]/g, (match) =>
    [...match].map((character) => `\\${character.charCodeAt(0).toString(16)} `).join(''),
  );
}

/** Writes a selector as a key: `&` for the class that owns it, and `$name` for any other local one. */
export function keyOfSelector(selector: Source, locals: Locals, owner?: ClassToken): string {
  function spellClass(token: ClassToken): string {
    const name = classNameOf(token);
    if (token.scope === 'global' || !locals.names.has(name)) return `.${print([token])}`;
    const composers = locals.composers.get(name);
    // A second `&` would stand for one of the classes only.
    if (token === owner || (owner && token.isLead && !composers && name === classNameOf(owner)))
      return '&';
    if (!composers) return `$${print([token])}`;
    checkLength(composers.length, 'selector', name, []);
    return `:is(${[name, ...composers].map((each) => `$${escapeName(each)}`).join()})`;
  }

  let length = 0;
  const spell = (tokens: Source): string =>
    tokens
      .map((token, index) => {
        if (token.children) return token.text + spell(token.children) + closerOf(token);
        if (!isClassToken(token)) return isClassToken(tokens[index + 1]) ? '' : print([token]);
        const text = spellClass(token);
        checkLength((length += text.length), 'selector', text, []);
        return text;
      })
      .join('');
  return spell(selector);
}

/** The key for a selector that no class owns. */
export function keyOfShared(selector: Source, locals: Locals): string {
  const split = pseudoElementIn(selector);
  const [lead, tail] =
    split < 0 ? [selector, []] : [selector.slice(0, split), selector.slice(split)];
  return keyOfSelector(lead, locals) + ANYWHERE + keyOfSelector(tail, locals);
}
