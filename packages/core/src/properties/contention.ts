import type { Footprint } from '../model/declaration';
import { type Name, readName } from './name';
import { LINKS } from './table';

/** The stem of `all`, which every standard stem extends. */
const ANY_STEM = '-';
const EVERY_FAMILY = ~0;
const FAMILY_BITS = 31;

/**
 * Stems with the same first word are a family, and families share 31 bits. Most pairs of
 * declarations are then told apart by one `&`, which keeps a cold start and large blocks fast.
 */
function familyBitOf(stem: string): number {
  if (stem === ANY_STEM) return EVERY_FAMILY;
  const firstWord = stem.split('-')[1]!;
  const bit = [...firstWord].reduce((sum, each) => (sum * 7 + each.charCodeAt(0)) % FAMILY_BITS, 0);
  return 1 << bit;
}

/** A custom property sets only itself, so its stem is one that no other starts or extends. */
function readCustomName(property: string): Name {
  return { stem: `var(${property.slice(1)})`, physical: '', logical: '' };
}

export function footprintOf(property: string): Footprint {
  const { stem, physical, logical } = (property.startsWith('--') ? readCustomName : readName)(
    property,
  );
  const stems = [stem, ...(LINKS[stem] ?? [])];
  const families = stems.reduce((bits, each) => bits | familyBitOf(each), 0);
  return { stems, physical, logical, families };
}

/** A stem or side covers those that extend it: `inline` covers `inline-end`, `''` covers any. */
const meet = (a: string, b: string): boolean => a.startsWith(b) || b.startsWith(a);

/** It stands apart so that the many calls which end sooner allocate no closure. */
function shareStem(a: Footprint, b: Footprint): boolean {
  return a.stems.some((stem) => b.stems.some((other) => meet(stem, other)));
}

/**
 * Whether two properties can set the same longhand, in any writing mode. It may say yes for a pair
 * that cannot, which costs only bytes. It never says no for a pair that can.
 */
export function overlap(a: Footprint, b: Footprint): boolean {
  return (
    !!(a.families & b.families) &&
    meet(a.physical, b.physical) &&
    meet(a.logical, b.logical) &&
    shareStem(a, b)
  );
}
