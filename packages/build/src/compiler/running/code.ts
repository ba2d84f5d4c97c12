import { compileFunction } from 'node:vm';
import { cachedWeakly } from '@atomsheet/core/common';
import type { CallExpression, Node } from '@babel/types';
import { transformSync } from 'esbuild';
import { type Located, meaningOf, OVERRIDE, siteOf } from '../definitions/meaning';
import type { Site } from '../definitions/site';
import type { Module } from '../program/module';
import { calleeName, functionAround } from '../program/nodes';
import { META } from './globals';

/** The name under which code gets the value of a site in it. */
const SITE = '__atomsheetSite';

/** The first of some sorted items that is not before an offset. */
function firstFrom<Item>(
  items: readonly Item[],
  offsetOf: (item: Item) => number,
  offset: number,
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsetOf(items[middle]!) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

const indexes = new WeakMap<Module, { calls: CallExpression[]; offsets: number[] }>();

function indexOfModule(module: Module): { calls: CallExpression[]; offsets: number[] } {
  return cachedWeakly(indexes, module, () => ({
    calls: [...module.calls].sort((a, b) => a.start! - b.start! || b.end! - a.end!),
    offsets: [...module.dialectOffsets].sort((a, b) => a - b),
  }));
}

/** The site that a call stands for, if the build runs that site by itself. */
function ownSiteOf(module: Module, call: CallExpression): Site | undefined {
  const meaning = OVERRIDE.test(calleeName(call)) ? meaningOf(module, call) : undefined;
  const site = meaning?.kind === 'site' ? meaning.site : siteOf(module, call);
  const isOwn = site && (site.node === call || site.overrides.includes(call));
  return isOwn && !(site.obstacle && functionAround(call)) ? site : undefined;
}

/** The source of a node, with each site in it replaced by a call that gives its value. */
function sourceWithSites(module: Module, node: Node, sites: Site[]): string {
  const { calls } = indexOfModule(module);
  let text = '';
  let offset = node.start!;
  for (let index = firstFrom(calls, (call) => call.start!, offset); index < calls.length; index++) {
    const call = calls[index]!;
    if (call.start! >= node.end!) break;
    const site = call.start! >= offset && call.end! <= node.end! && ownSiteOf(module, call);
    if (!site) continue;
    text += `${module.script.slice(offset, call.start!)}${SITE}(${sites.push(site) - 1})`;
    offset = call.end!;
  }
  return text + module.script.slice(offset, node.end!);
}

/**
 * Runs one piece of a module. `frame` makes a function's body of its source. Every name that it does
 * not declare is looked up in `scope`, and only when the code comes to it.
 */
export function runCode(
  { module, node }: Located,
  frame: (source: string) => string,
  scope: object,
  valueOfSite: (site: Site) => unknown,
): unknown {
  const sites: Site[] = [];
  const source = sourceWithSites(module, node, sites);
  // A namespace can stand only at the top level.
  const plain =
    node.type === 'TSModuleDeclaration' ? transformSync(source, { loader: 'ts' }).code : source;
  let code = `(function (${SITE}) { "use strict"; ${frame(plain)}\n})`;

  const { offsets } = indexOfModule(module);
  if (offsets[firstFrom(offsets, (offset) => offset, node.start!)]! < node.end!) {
    code = transformSync(`export default ${code}`, {
      loader: /\.[cm]?ts$/.test(module.file) ? 'ts' : 'tsx',
      define: { 'import.meta': META },
    }).code.replace('export default ', '');
  }
  const run = compileFunction(`with (scope) return ${code}`, ['scope'])(scope);
  return run((index: number) => valueOfSite(sites[index]!));
}
