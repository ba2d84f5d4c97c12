import type { CallExpression, Node, ObjectExpression } from '@babel/types';

/** A node of a module that has been read, which knows the way up. */
type Linked = Node & { parent?: Node };

export function parentNodeOf(node: Node): Node | undefined {
  return (node as Linked).parent;
}

export function linkToParent(node: Node, parent: Node | undefined): void {
  (node as Linked).parent = parent;
}

const WRAPPER = /^(?:TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion)$/;

/** An expression without the types around it. */
export function bare(node: Node): Node {
  return WRAPPER.test(node.type) && 'expression' in node ? bare(node.expression as Node) : node;
}

/** An expression with the types around it. */
export function whole(node: Node): Node {
  const parent = parentNodeOf(node);
  return parent && WRAPPER.test(parent.type) ? whole(parent) : node;
}

export function isFunctionNode(node: Node): node is Extract<Node, { params: unknown; body: Node }> {
  return /Function(?:Declaration|Expression)$|^(?:Object|Class|ClassPrivate)Method$/.test(
    node.type,
  );
}

export function functionAround(node: Node): Node | undefined {
  const parent = parentNodeOf(node);
  return !parent || isFunctionNode(parent) ? parent : functionAround(parent);
}

/** The statement at the top of the module that holds a node. */
export function topStatementOf(node: Node): Node {
  const parent = parentNodeOf(node)!;
  return parent.type === 'Program' ? node : topStatementOf(parent);
}

export function encloses(outer: Node, inner: Node): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!;
}

/** The text of a name or a literal that stands as a key. */
export function nameIn(key: Node, isComputed = false): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  const isName = key.type === 'Identifier' || key.type === 'JSXIdentifier';
  return isName && !isComputed ? key.name : undefined;
}

/** The parts of `object.name`, in any spelling. The name is missing if it is computed. */
export function memberIn(node: Node): { object: Node; name: string | undefined } | undefined {
  if (node.type === 'JSXMemberExpression') return { object: node.object, name: node.property.name };
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return;
  return { object: node.object, name: nameIn(node.property, node.computed) };
}

/** The last word of what is called: `c` for `a.b.c()`. */
export function calleeName({ callee }: CallExpression): string {
  return memberIn(bare(callee))?.name ?? nameIn(bare(callee)) ?? '';
}

/** The properties of an object literal, and whether it has others that cannot be told. */
export function propertiesOf({ properties }: ObjectExpression): {
  values: Map<string, Node>;
  isOpen: boolean;
} {
  const values = new Map<string, Node>();
  let isOpen = false;
  for (const property of properties) {
    const name = 'key' in property ? nameIn(property.key, property.computed) : undefined;
    if (name === undefined) isOpen = true;
    else values.set(name, property.type === 'ObjectProperty' ? property.value : property);
  }
  return { values, isOpen };
}

/** The expressions that may give an expression's value: both sides of a choice. */
export function branchesOf(given: Node): Node[] {
  const node = bare(given);
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap(branchesOf);
  if (node.type !== 'LogicalExpression') return [node];
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
}
