const BARE = /^--|opacity|line-height|flex$|grow|shrink|order$|index|weight|ratio/;

export function takesBareNumber(property: string): boolean {
  return BARE.test(property) && property !== 'border';
}
