import type { CallExpression, Node } from '@babel/types';
import type { Module } from '../program/module';
import { nameIn, parentNodeOf } from '../program/nodes';

export type SiteKind =
  'system' | 'sheet' | 'component' | 'theme' | 'switch' | 'globals' | 'keyframes';

/** A call that defines styles. */
export interface Site {
  readonly kind: SiteKind;
  readonly module: Module;
  readonly node: CallExpression;
  /** The name of Atomsheet's function that it calls. */
  readonly maker: string;
  /** The system whose function that is. */
  readonly system: Site | undefined;
  /** For a component: the `styled` in its call, and the tag after that, if there is one. */
  readonly styled?: Node;
  readonly tag?: string | undefined;
  /** For a sheet: the calls that add overrides to it. */
  readonly overrides: CallExpression[];
  /** For a component: the class by which selectors know it. */
  marker?: string;
  /** For a component that has run: whether it was given a sheet, and so has no styles of its own. */
  hasSheet?: boolean;
  /** For a switch: whether nothing in the program refers to it. */
  isUnused?: boolean;
  /** Why the build cannot run it. */
  obstacle?: string | undefined;
}

/** The arguments of a component's call. */
export function argumentsOfStyled({
  node,
  tag,
}: Site): Record<'type' | 'styles' | 'settings', Node | undefined> {
  const [type, styles, settings] = tag ? [undefined, ...node.arguments] : node.arguments;
  return { type, styles, settings };
}

/** The name of the variable that a site's value goes to, or into. */
export function variableOfSite({ node }: Site): string {
  let outer: Node | undefined = node;
  while (outer && outer.type !== 'VariableDeclarator') outer = parentNodeOf(outer);
  return (outer && nameIn(outer.id)) ?? '';
}
