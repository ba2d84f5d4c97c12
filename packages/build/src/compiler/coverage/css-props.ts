import type { Node } from '@babel/types';
import { localNameIn } from '../definitions/find';
import { isReassigned, type Located, meaningOf } from '../definitions/meaning';
import type { Site } from '../definitions/site';
import type { Module } from '../program/module';
import {
  bare,
  branchesOf,
  calleeName,
  isFunctionNode,
  memberIn,
  nameIn,
  parentNodeOf,
  whole,
} from '../program/nodes';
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
  return isHandedOn(module, node);
}

/** Whether a node is a component's props, or a pattern in their place. A list's callback has none. */
function isProps(node: Node): boolean {
  const owner = parentNodeOf(node);
  if (!owner || !isFunctionNode(owner) || owner.params[0] !== node) return false;
  const call = parentNodeOf(whole(owner))!;
  return call.type !== 'CallExpression' || /^(?:forwardRef|memo)$/.test(calleeName(call));
}

/** Whether an expression is the `css` prop of the component around it, and can be nothing else. */
function isHandedOn(module: Module, node: Node): boolean {
  const member = memberIn(node);
  const binding = module.bindingOf.get(member ? bare(member.object) : node);
  if (!binding || isReassigned(binding)) return false;
  if (member) return member.name === 'css' && !binding.path.some(Boolean) && isProps(binding.node);
  if (binding.path.length !== 1 || binding.path[0] !== 'css') return false;
  const source = binding.node.type === 'VariableDeclarator' && binding.node.init;
  const props = source ? module.bindingOf.get(bare(source)) : binding;
  return !!props && (props === binding || !props.path.length) && isProps(props.node);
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

/** The values that may become a `css` prop by way of an object, or in a file that cannot be read. */
function findLooseValues(module: Module): CssValue[] {
  if (!module.program) {
    const node: Node = { type: 'Noop', start: 0, end: 0 };
    return /\bcss=\{/.test(module.source)
      ? [{ module, node, targets: undefined, obstacle: module.barrier }]
      : [];
  }
  const attributes = new Set(usagesOf(module).map(({ props }) => props.get('css')));
  const obstacle = 'It is a "css" property, which may become a prop.';
  return module.cssNodes.flatMap((node) => {
    const parent = parentNodeOf(node)!;
    const written =
      node.type === 'ObjectProperty' && parent.type === 'ObjectExpression' && node.value;
    const assigned = parent.type === 'AssignmentExpression' && parent.left === node && parent.right;
    const value = written || assigned;
    const isBlock =
      value &&
      !attributes.has(value) &&
      sourcesOf(module, value).some((each) => !isNoBlock(each.module, each.node));
    return isBlock ? { module, node, targets: undefined, obstacle } : [];
  });
}

/** Every value that may reach a styled component as its `css` prop. */
export function findCssValues(modules: readonly Module[]): CssValue[] {
  const loose = modules.flatMap(findLooseValues);
  const opener = loose.find(({ module }) => module.program)?.module ?? modules.find(opensCssProps);

  function valuesOf({ module, tag, props }: Usage): CssValue[] {
    const value = props.get('css');
    if (!value || !tag) return [];
    const found = targetsOf(module, tag, new Set());
    const targets = found?.length ? found : undefined;
    return branchesOf(value)
      .filter((node) => !isNoBlock(module, node))
      .map((node) => {
        const name = localNameIn(module, node);
        let obstacle = name && `It depends on "${name}", which is known only at run time.`;
        if (!targets) obstacle ??= 'The build cannot tell which styled component gets it.';
        if (opener) obstacle ??= `${opener.shown} may merge it with another.`;
        return { module, node, targets, obstacle };
      });
  }

  return [...modules.flatMap(usagesOf).flatMap(valuesOf), ...loose];
}
