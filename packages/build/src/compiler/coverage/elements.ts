import { cachedWeakly } from '@atomsheet/core/common';
import type { Node } from '@babel/types';
import type { Located } from '../definitions/meaning';
import { originOf } from '../program/links';
import { initialValueOf, type Module } from '../program/module';
import { branchesOf, calleeName, encloses, memberIn, nameIn, propertiesOf } from '../program/nodes';

/** A JSX element, or a call that makes one. */
export interface Usage extends Located {
  /** Missing for a tag of HTML. */
  readonly tag: Node | undefined;
  readonly props: ReadonlyMap<string, Node>;
  readonly hasSpread: boolean;
}

const FACTORY = /^_?(?:jsxs?|jsxDEV|createElement|h)\d*$/;

function readUsages(module: Module): Usage[] {
  const written = module.elements.map((node): Usage => {
    const { name, attributes } = node.openingElement;
    const props = new Map<string, Node>();
    for (const attribute of attributes) {
      const value = attribute.type === 'JSXAttribute' && attribute.value;
      if (value)
        props.set(
          nameIn(attribute.name) ?? '',
          value.type === 'JSXExpressionContainer' ? value.expression : value,
        );
    }
    const isHtml = name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name);
    const hasSpread = attributes.some(({ type }) => type === 'JSXSpreadAttribute');
    return { module, node, tag: isHtml ? undefined : name, props, hasSpread };
  });

  const called = module.calls.flatMap((node): Usage | [] => {
    const [tag, given] = node.arguments;
    if (!tag || !FACTORY.test(calleeName(node))) return [];
    const { values, isOpen } =
      given?.type === 'ObjectExpression'
        ? propertiesOf(given)
        : { values: new Map<string, Node>(), isOpen: !!given && given.type !== 'NullLiteral' };
    return {
      module,
      node,
      tag: tag.type === 'StringLiteral' ? undefined : tag,
      props: values,
      hasSpread: isOpen,
    };
  });
  return [...written, ...called];
}

const byModule = new WeakMap<Module, Usage[]>();
const byNode = new WeakMap<Node, Usage[]>();

export function usagesOf(module: Module): Usage[] {
  return cachedWeakly(byModule, module, readUsages);
}

/** Those in a component. The node of a Vue file is its whole program. */
export function usagesIn({ module, node }: Located): Usage[] {
  return cachedWeakly(byNode, node, () =>
    usagesOf(module).filter((usage) => node.type === 'Program' || encloses(node, usage.node)),
  );
}

/** Whether an expression is a prop that a component was given: `name`, or `props.name`. */
export function isGivenProp(module: Module, node: Node, names: RegExp): boolean {
  const member = memberIn(node);
  if (member) return names.test(member.name ?? '');
  const binding = module.bindingOf.get(node);
  return !!binding && !binding.isTopLevel && names.test(binding.path[0] ?? '');
}

/** The expressions that may give a value, followed through choices and through constants. */
export function sourcesOf(module: Module, node: Node, depth = 0): Located[] {
  return branchesOf(node).flatMap((branch) => {
    const binding = module.bindingOf.get(branch);
    const origin = binding && originOf(binding);
    const value = origin && 'node' in origin && depth < 8 && initialValueOf(origin);
    return value ? sourcesOf(origin.module, value, depth + 1) : { module, node: branch };
  });
}
