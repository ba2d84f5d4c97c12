export type Footprint = string;

export function footprintOf(property: string): Footprint {
  return property.startsWith('--') ? property : property.replace(/^-\w+-/, '').split('-')[0]!;
}

export function overlap(a: Footprint, b: Footprint): boolean {
  return a === b || (a === 'all' && b[0] !== '-') || (b === 'all' && a[0] !== '-');
}
