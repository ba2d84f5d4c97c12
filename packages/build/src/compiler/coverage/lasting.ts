import type { Node } from '@babel/types';
import { childrenOf } from '../../syntax-tree';
import { type Located, meaningOf, meaningOfOrigin } from '../definitions/meaning';
import type { Site } from '../definitions/site';
import { exportOf } from '../program/links';
import type { Module } from '../program/module';
import {
  bare,
  calleeName,
  functionAround,
  isFunctionNode,
  memberIn,
  nameIn,
} from '../program/nodes';
import { hasBarePages, isRootFile } from '../program/order';
import { isGivenProp, sourcesOf, usagesOf } from './elements';

// A CSS file always applies, so it can hold only the global styles that every page always shows.

const CLIENT_RENDER = /^(?:render|hydrate|hydrateRoot|createApp|createSSRApp)$/;
const SERVER_RENDER =
  /^(?:renderTo(?:String|StaticMarkup|PipeableStream|ReadableStream)|prerender\w*|createSSRApp)$/;

/** The components of others that always render their children. */
const SHOWS_CHILDREN =
  /^(?:Fragment|StrictMode|\w*Provider|\w*(?:Browser|Hash|Static|Memory)Router)$/;

/** What is rendered whenever something is: global styles, and whether its children are. */
interface Shown {
  readonly styles: readonly Site[];
  readonly hasChildren: boolean;
}

const NONE_SHOWN: Shown = { styles: [], hasChildren: false };

const union = (all: readonly Shown[]): Shown => ({
  styles: all.flatMap(({ styles }) => styles),
  hasChildren: all.some(({ hasChildren }) => hasChildren),
});

const common = (all: readonly Shown[]): Shown => ({
  styles: (all[0]?.styles ?? []).filter((site) => all.every(({ styles }) => styles.includes(site))),
  hasChildren: all.length > 0 && all.every(({ hasChildren }) => hasChildren),
});

function resultsOf(node: Node, owner = node): Node[] {
  if (node === owner && node.type === 'ArrowFunctionExpression' && node.expression)
    return [node.body];
  if (node.type === 'ReturnStatement') return [node.argument ?? node];
  return node !== owner && isFunctionNode(node)
    ? []
    : childrenOf(node).flatMap((child) => resultsOf(child, owner));
}

function shownByComponent({ module, node }: Located, open: readonly Node[]): Shown {
  if (open.includes(node)) return NONE_SHOWN;
  const owner = node.type === 'Program' ? undefined : node;
  const styles = module.calls.flatMap((call) => {
    const hook = functionAround(call) === owner ? meaningOf(module, call.callee) : undefined;
    if (hook?.kind === 'code' && /^use/.test(calleeName(call)))
      return shownByComponent(hook, [...open, node]).styles;
    const given =
      hook?.kind === 'function' &&
      hook.name === 'useThemeStyles' &&
      meaningOf(module, call.arguments[0]);
    return given && given.kind === 'site' ? given.site : [];
  });
  const results = owner
    ? resultsOf(owner).map((result) => shownBy(module, result, [...open, node]))
    : [];
  return union([{ styles, hasChildren: false }, common(results)]);
}

function shownBy(module: Module, given: Node, open: readonly Node[]): Shown {
  const sources = sourcesOf(
    module,
    given.type === 'JSXExpressionContainer' ? given.expression : given,
  );
  const isChoice = 'expression' in given && (given.expression as Node).type === 'LogicalExpression';
  if (isChoice || bare(given).type === 'LogicalExpression') return NONE_SHOWN;

  return common(
    sources.map(({ module: home, node }): Shown => {
      if (isGivenProp(home, node, /^children$/)) return { styles: [], hasChildren: true };
      const usage = usagesOf(home).find((each) => each.node === node);
      if (!usage && node.type !== 'JSXFragment') return NONE_SHOWN;

      const meaning = meaningOf(home, usage?.tag);
      const own = meaning?.kind === 'code' ? shownByComponent(meaning, open) : NONE_SHOWN;
      const name = usage?.tag && (memberIn(usage.tag)?.name ?? nameIn(usage.tag));
      const isTag = meaning?.kind === 'site' && !!meaning.site.tag;
      const showsChildren =
        meaning?.kind === 'code' ? own.hasChildren : !name || isTag || SHOWS_CHILDREN.test(name);
      const children =
        'children' in node
          ? node.children
          : node.type === 'CallExpression'
            ? node.arguments.slice(2)
            : [];
      const inner = showsChildren ? children.map((child) => shownBy(home, child, open)) : [];
      return union([{ styles: own.styles, hasChildren: false }, ...inner]);
    }),
  );
}

/** What the calls with some names render. */
function rootsIn(module: Module, names: RegExp, isAnywhere: boolean): Shown[] {
  return module.calls.flatMap((call) => {
    const name = calleeName(call);
    const root = call.arguments[name === 'hydrateRoot' ? 1 : 0];
    if (!root || !names.test(name) || (!isAnywhere && functionAround(call))) return [];
    const meaning = meaningOf(module, root);
    if (meaning?.kind === 'code') return shownByComponent(meaning, []);
    const isElement = sourcesOf(module, root).some(({ node }) => /^(?:JSX|Call)/.test(node.type));
    return isElement && meaning?.kind !== 'site' ? shownBy(module, root, []) : [];
  });
}

/** The global styles that each root of the app renders, on no condition. */
export function findLastingStyles(modules: readonly Module[]): Set<Site> {
  if (hasBarePages(modules)) return new Set();
  const ofFrameworks = modules.filter(isRootFile).map((module) => {
    const components = ['default', 'Layout'].map((name) => meaningOfOrigin(exportOf(module, name)));
    return union(
      components.map((each) => (each?.kind === 'code' ? shownByComponent(each, []) : NONE_SHOWN)),
    );
  });
  // In a browser, a call in a function is as likely to show a dialog as a page.
  const candidates = [
    () => ofFrameworks,
    () => modules.flatMap((module) => rootsIn(module, CLIENT_RENDER, false)),
    () => modules.flatMap((module) => rootsIn(module, SERVER_RENDER, true)),
  ];
  for (const find of candidates) {
    const roots = find();
    if (roots.length) return new Set(common(roots).styles);
  }
  return new Set();
}
