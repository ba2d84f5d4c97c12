import type { Footprint } from '../model/declaration';

/** What a property's name alone says about the longhands it sets. */
export interface Name extends Pick<Footprint, 'physical' | 'logical'> {
  readonly stem: string;
}

// A vendor, or the first word of an old alias such as `page-break-after` and `grid-gap`.
const LEGACY = /^(-\w+-(osx-)?|page-|grid-(?=.*gap))/;
// Radii belong to `corner`, not to `border`. Only a single physical corner keeps its sides,
// because two different sides can share a corner.
const CORNER = /^(corner|border(?=.*radius))(-\w+-(left|right))?.*/;
const PHYSICAL = /top|bottom|left|right|^(align|justify|row|column|(min-|max-)?(width|height))/g;
const LOGICAL = /(inline|block)(-start|-end)?/g;
const SIDE =
  /-(top|bottom|left|right|inline|block|start|end|before|after|logical|horizontal|vertical)\b|^-(align|justify|row|column|place)\b/g;

export function readName(property: string): Name {
  const name = property.replace(LEGACY, '').replace(CORNER, 'corner$2');
  const words = (pattern: RegExp) => String(name.match(pattern) ?? '');
  return {
    // Every standard stem extends a lone dash.
    stem: `-${name}-`
      .replace(/^-all-$/, '-')
      .replace(/^-(top|bottom|left|right)/, '-inset')
      .replace(/width|height/, 'size')
      .replace(/box-image/, 'border')
      .replace(SIDE, ''),
    physical: words(PHYSICAL),
    logical: words(LOGICAL),
  };
}
