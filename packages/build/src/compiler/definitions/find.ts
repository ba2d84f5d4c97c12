import type { CallExpression, Node } from '@babel/types';
import { childrenOf } from '../../syntax-tree';
import { type Module, placeOfNode } from '../program/module';
import { calleeName, encloses, functionAround, parentNodeOf, whole } from '../program/nodes';
import { meaningOf, OVERRIDE, siteOf } from './meaning';
import type { Site } from './site';

/** The first name in an expression that a function or a block around that expression declares. */
export function localNameIn(module: Module, node: Node, outer = node): string | undefined {
  const binding = module.bindingOf.get(node);
  if (binding && !binding.isTopLevel && !encloses(outer, binding.node)) return binding.name;
  if (node.type === 'ThisExpression') return 'this';
  for (const child of childrenOf(node)) {
    const name = localNameIn(module, child, outer);
    if (name) return name;
  }
}

/** Whether a node runs just once, when its module loads. */
function runsOnce(node: Node): boolean {
  const parent = parentNodeOf(node)!;
  const isPlain =
    /^(?:Variable|Export|Call|Member|Object(?!Method)|Array|Expression|Assignment|TS)/;
  if (parent.type.startsWith('TSModule')) return false;
  return parent.type === 'Program' || (isPlain.test(parent.type) && runsOnce(parent));
}

function obstacleOf(site: Site): string | undefined {
  const { module, node, kind } = site;
  if (node.start! >= module.source.length) return 'It is defined in a template.';
  if (node.arguments.some(({ type }) => type === 'SpreadElement'))
    return 'Its arguments are spread.';
  if (runsOnce(node)) return undefined;
  if (kind !== 'sheet' && kind !== 'component' && kind !== 'keyframes' && functionAround(node)) {
    return 'It is made in a function. Make it at the top level of a module.';
  }
  const name = node.arguments.map((each) => localNameIn(module, each)).find(Boolean);
  return name && `It depends on "${name}", which is known only at run time.`;
}

function noteOverride(module: Module, node: CallExpression, systemSheets: readonly Site[]): void {
  const receiver = meaningOf(module, node);
  const place = placeOfNode(module, node);
  if (receiver?.kind !== 'site') {
    if (receiver?.kind === 'foreign') return;
    for (const site of systemSheets) site.obstacle ??= `It may get the override at ${place}.`;
  } else if (
    receiver.site.module === module &&
    (runsOnce(node) || encloses(node, receiver.site.node))
  ) {
    receiver.site.overrides.push(node);
    receiver.site.overrides.sort((a, b) => a.end! - b.end!);
    const name = node.arguments.map((each) => localNameIn(module, each)).find(Boolean);
    if (name)
      receiver.site.obstacle ??= `An override depends on "${name}", which is known only at run time.`;
  } else {
    receiver.site.obstacle ??= `It gets an override at ${place}. Add that beside the sheet.`;
  }
}

/** The sites of some modules, in the order of both. */
export function findSites(modules: readonly Module[]): Site[] {
  const sites = modules.flatMap((module) =>
    module.calls.flatMap((node) => siteOf(module, node) ?? []),
  );
  for (const site of sites) site.obstacle = obstacleOf(site);

  const systemSheets = sites.filter(({ kind, system }) => kind === 'sheet' && system);
  for (const module of modules) {
    for (const node of module.calls) {
      if (OVERRIDE.test(calleeName(node))) noteOverride(module, node, systemSheets);
    }
  }
  markUnusedSwitches(modules, sites);
  return sites;
}

/** Marks the switches that are only defined. In the CSS file they would apply all the same. */
function markUnusedSwitches(modules: readonly Module[], sites: readonly Site[]): void {
  const unused = new Set(
    sites.filter(
      ({ kind, node }) =>
        kind === 'switch' && /^(?:VariableDeclarator|Export)/.test(parentNodeOf(whole(node))!.type),
    ),
  );
  for (const module of unused.size ? modules : []) {
    for (const node of module.bindingOf.keys()) {
      const parent = parentNodeOf(node)!;
      const meaning = meaningOf(
        module,
        meaningOf(module, node)?.kind === 'namespace' ? parent : node,
      );
      if (meaning?.kind === 'site') unused.delete(meaning.site);
    }
  }
  for (const site of unused) site.isUnused = true;
}
