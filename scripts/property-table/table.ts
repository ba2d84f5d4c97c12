import { readName } from '../../packages/core/src/properties/name';
import { contendingPairs, longhandsOf } from './specifications';

type Link = [stem: string, reached: string];

const stemOf = (property: string) => readName(property).stem;

/** The fewest links, found greedily, that join the contending pairs whose stems do not meet. */
function findLinks(): Link[] {
  const links: Link[] = [];
  const reach = (stem: string) => [
    stem,
    ...links.filter(([head]) => head === stem).map(([, reached]) => reached),
  ];
  const meet = (a: string, b: string) =>
    reach(a).some((x) => reach(b).some((y) => x.startsWith(y) || y.startsWith(x)));

  // A link runs from the wider property to the narrower, so that the parts of one shorthand stay
  // apart. Short stems go first, because their links also reach the stems that extend them.
  const candidates = contendingPairs()
    .map((pair) => pair.sort((a, b) => longhandsOf(b).length - longhandsOf(a).length))
    .map(([wide, narrow]): Link => [stemOf(wide), stemOf(narrow)])
    .sort((a, b) => a.join().length - b.join().length);
  for (const link of candidates) {
    if (!meet(...link)) links.push(link);
  }

  // A later link can make an earlier one needless.
  for (const link of [...links]) {
    links.splice(links.indexOf(link), 1);
    if (!candidates.every((pair) => meet(...pair))) links.push(link);
  }
  return links;
}

/** The source text of `packages/core/src/properties/table.ts`. */
export function generateTable(): string {
  const links = findLinks();
  const rows = [...new Set(links.map(([head]) => head))].sort().map((head) => {
    const reached = links.filter((link) => link[0] === head).map((link) => link[1]);
    return `  '${head}': [${reached
      .sort()
      .map((stem) => `'${stem}'`)
      .join(', ')}],`;
  });
  return [
    '// Generated from @webref/css by `npm run generate`. Do not edit.',
    '',
    '/** The stems that a stem also reaches, though their names do not show it. */',
    '// prettier-ignore',
    'export const LINKS: Readonly<Record<string, readonly string[]>> = {',
    ...rows,
    '};',
    '',
  ].join('\n');
}
