import type { Node } from '@babel/types';
import { localNameIn } from '../definitions/find';
import { type Located, meaningOf } from '../definitions/meaning';
import type { Site } from '../definitions/site';
import type { Module } from '../program/module';
import { branchesOf, calleeName, memberIn, nameIn, parentNodeOf, whole } from '../program/nodes';
import { isGivenProp, sourcesOf, type Usage, usagesIn, usagesOf } from './elements';

/** A value of a `css` prop, or of a property that may become one. */
export interface CssValue extends Located {
  /** The components that it can reach, if they are known. */
  readonly targets: readonly Site[] | undefined;
  readonly obstacle: string | undefined;
}

const CSS = /^css$/;

/** Whether an expression gives no styles of its own: nothing, text, or the prop of a caller. */
function isNoBlock(module: Module, node: Node): boolean {
  if (/^(?:String|Template|Null|Boolean)Literal$/.test(node.type) || nameIn(node) === 'undefined')
    return true;
  if (node.type === 'CallExpression')
    return /^(?:toCss|toString|join|getCssText|renderStyleTags)$/.test(calleeName(node));
  return isGivenProp(module, node, CSS);
}

/** Whether some module looks into a `css` prop that it is given, as in `{ ...base, ...props.css }`. */
function opensCssProps(module: Module): boolean {
  const given = [...module.bindingOf.keys(), ...module.cssNodes].filter((node) =>
    isGivenProp(module, node, CSS),
  );
  return given.some((start) => {
    let node = whole(start);
    while (/^(?:Logical|Conditional)Expression$/.test(parentNodeOf(node)!.type))
      node = whole(parentNodeOf(node)!);
    const parent = parentNodeOf(node)!;
    return (
      /^(?:SpreadElement|CallExpression|ArrayExpression|ForInStatement)$/.test(parent.type) ||
      !!memberIn(parent)
    );
  });
}

/** The styled components to which a component hands its `css` prop. */
function targetsOf(module: Module, tag: Node, seen: Set<Node>): Site[] | undefined {
  const meaning = meaningOf(module, tag);
  if (meaning?.kind === 'site') return [meaning.site];
  if (meaning?.kind !== 'code') return undefined;
  if (seen.has(meaning.node)) return [];
  seen.add(meaning.node);

  const handsOn = ({ props, hasSpread }: Usage): boolean =>
    hasSpread ||
    (props.has('css') &&
      branchesOf(props.get('css')!).some((node) => isGivenProp(meaning.module, node, CSS)));
  const lists = usagesIn(meaning)
    .filter(handsOn)
    .map((usage) => (usage.tag ? targetsOf(meaning.module, usage.tag, seen) : []));
  return lists.includes(undefined) ? undefined : lists.flatMap((list) => list!);
}

/** Every value that may reach a styled component as its `css` prop. */
export function findCssValues(modules: readonly Module[]): CssValue[] {
  const areOpened = modules.some(opensCssProps);

  function valuesOf({ module, tag, props }: Usage): CssValue[] {
    const value = props.get('css');
    if (!value || !tag) return [];
    const found = targetsOf(module, tag, new Set());
    const targets = found?.length ? found : undefined;
    const isDirect = meaningOf(module, tag)?.kind === 'site';
    return branchesOf(value)
      .filter((node) => !isNoBlock(module, node))
      .map((node) => {
        const name = localNameIn(module, node);
        let obstacle = name && `It depends on "${name}", which is known only at run time.`;
        if (!targets) obstacle ??= 'The build cannot tell which styled component gets it.';
        if (!isDirect && areOpened) obstacle ??= 'It passes through a component that may read it.';
        return { module, node, targets, obstacle };
      });
  }

  return modules.flatMap((module) => {
    const usages = usagesOf(module);
    const attributes = new Set(usages.map(({ props }) => props.get('css')));
    const obstacle = 'It is a "css" property, which may become a prop.';
    const properties = module.cssNodes.flatMap((node) =>
      node.type === 'ObjectProperty' &&
      parentNodeOf(node)!.type === 'ObjectExpression' &&
      !attributes.has(node.value)
        ? sourcesOf(module, node.value).some((each) => !isNoBlock(each.module, each.node))
          ? { module, node, targets: undefined, obstacle }
          : []
        : [],
    );
    const unread = !module.program && /\bcss=\{/.test(module.source);
    const top: Node = { type: 'Noop', start: 0, end: 0 };
    return [
      ...usages.flatMap(valuesOf),
      ...properties,
      ...(unread ? [{ module, node: top, targets: undefined, obstacle: module.barrier }] : []),
    ];
  });
}
