import { hash } from '../hash';
import { readName, type Name } from './name';
import { LINKS } from './table';

/** The longhands a property can set, described by the stems and sides of their names. */
export interface Footprint extends Omit<Name, 'stem'> {
  stems: string[];
  /** A bit for the first word of each stem. Two that share none cannot overlap. */
  mask: number;
}

export function footprintOf(property: string): Footprint {
  // A custom property's stem has a fixed length and no dash, so no other starts or extends it.
  const { stem, physical, logical } = property.startsWith('--')
    ? { stem: hash(property), physical: '', logical: '' }
    : readName(property);
  const stems = (LINKS.find((row) => row.startsWith(`${stem} `)) ?? stem).split(' ');
  const mask = stems.reduce(
    (bits, each) => bits | (each[1] ? 1 << (parseInt(each, 36) % 31) : -1),
    0,
  );
  return { physical, logical, stems, mask };
}

/** A stem or side covers those that extend it: `inline` covers `inline-end`, `''` covers any. */
const meet = (a: string, b: string): boolean => a.startsWith(b) || b.startsWith(a);

/**
 * Whether two properties can set the same longhand, in any writing mode. It may say yes for a pair
 * that cannot, which costs only bytes. It never says no for a pair that can.
 */
export function overlap(a: Footprint, b: Footprint): boolean {
  return (
    !!(a.mask & b.mask) &&
    meet(a.physical, b.physical) &&
    meet(a.logical, b.logical) &&
    a.stems.some((stem) => b.stems.some((other) => meet(stem, other)))
  );
}
