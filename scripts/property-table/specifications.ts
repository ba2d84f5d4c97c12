import { properties } from '@webref/css/css.json';

/** What browsers do that `@webref/css` does not record: a property, and the ones it sets. */
const BROWSER_FACTS: Record<string, string[]> = {
  'app-region': ['window-drag'],
  columns: ['column-wrap'],
  'page-break-after': ['break-after'],
  'page-break-before': ['break-before'],
  'page-break-inside': ['break-inside'],
  '-webkit-column-break-after': ['break-after'],
  '-webkit-column-break-before': ['break-before'],
  '-webkit-column-break-inside': ['break-inside'],
  '-webkit-border-horizontal-spacing': ['border-spacing'],
  '-webkit-border-vertical-spacing': ['border-spacing'],
  '-moz-osx-font-smoothing': ['-webkit-font-smoothing'],
};

interface Definition {
  name: string;
  longhands?: string[];
  resetLonghands?: string[];
  legacyAliasOf?: string;
  logicalPropertyGroup?: string;
}

const definitions = new Map((properties as Definition[]).map((each) => [each.name, each]));

/** Every property that a specification or a browser fact names. */
export const PROPERTIES = [
  ...new Set([...definitions.keys(), ...Object.entries(BROWSER_FACTS).flat(2)]),
].sort();

/** The longhands a property sets or resets, through every alias and nested shorthand. */
export function longhandsOf(property: string): string[] {
  const definition = definitions.get(property);
  const parts = [
    definition?.longhands,
    definition?.resetLonghands,
    definition?.legacyAliasOf,
    BROWSER_FACTS[property],
  ].flatMap((part) => part ?? []);
  return parts.length > 0 ? [...new Set(parts.flatMap(longhandsOf))] : [property];
}

const isLogical = (longhand: string) => /\b(block|inline|start|end)\b/.test(longhand);

/** A logical longhand can stand for any physical one of its group, in some writing mode. */
function canCoincide(a: string, b: string): boolean {
  if (a === b) return true;
  const group = definitions.get(a)?.logicalPropertyGroup;
  return (
    group !== undefined &&
    group === definitions.get(b)?.logicalPropertyGroup &&
    isLogical(a) !== isLogical(b)
  );
}

/** Every pair of different properties that can set the same longhand. `all` is left out. */
export function contendingPairs(): [string, string][] {
  const expanded = PROPERTIES.map((name) => ({ name, longhands: longhandsOf(name) }));
  return expanded.flatMap((a, index) =>
    expanded
      .slice(index + 1)
      .filter((b) => a.longhands.some((x) => b.longhands.some((y) => canCoincide(x, y))))
      .map((b): [string, string] => [a.name, b.name]),
  );
}
