import type { Node } from '@babel/types';
import type { Binding, Module } from './module';
import { isFunctionNode, linkToParent, nameIn } from './nodes';

interface Scope {
  readonly outer: Scope | undefined;
  readonly isFunction: boolean;
  readonly bindings: Map<string, Binding>;
}

/** The keys of a node that hold no code that runs. */
const SKIPPED_KEYS = new Set(['loc', 'extra', 'parent', 'label', 'closingElement']);
const TYPE_KEYS = new Set([
  'typeAnnotation',
  'returnType',
  'typeParameters',
  'typeArguments',
  'superTypeParameters',
  'implements',
]);
const TYPE_STATEMENT = /^TS(?:Interface|TypeAlias|ImportEquals)Declaration$|^TSDeclare/;
const BLOCK_SCOPE =
  /^(?:Block|For|ForIn|ForOf|Switch)Statement$|^(?:CatchClause|ClassExpression|TSModuleBlock)$/;
const DIALECT = /^(?:TS|JSX|Class|MetaProperty)/;

/** Whether an identifier is only a name: that of a key, a member, an attribute or a tag. */
function isOnlyName(node: Node & { name: string }, parent: Node, key: string): boolean {
  if (key === 'key' || key === 'property') return !('computed' in parent && parent.computed);
  if (node.type === 'JSXIdentifier') {
    return parent.type === 'JSXOpeningElement' ? /^[a-z]/.test(node.name) : key !== 'object';
  }
  return parent.type === 'MetaProperty' || (parent.type === 'TSEnumMember' && key === 'id');
}

/** Links a module's nodes, finds what each name refers to, and lists the nodes that may concern styles. */
export function readScopes(module: Module): void {
  const top: Scope = { outer: undefined, isFunction: true, bindings: module.bindings };
  const declared = new Set<Node>();
  const uses: [Node & { name: string }, Scope][] = [];

  function declare(
    pattern: Node | null | undefined,
    node: Node,
    scope: Scope,
    path: Binding['path'] = [],
  ): void {
    if (pattern?.type === 'Identifier') {
      declared.add(pattern);
      const { name } = pattern;
      scope.bindings.set(name, {
        name,
        module,
        isTopLevel: scope === top,
        node,
        path,
        references: [],
      });
    } else if (pattern?.type === 'ObjectPattern') {
      for (const part of pattern.properties) {
        if (part.type === 'RestElement') declare(part, node, scope, path);
        else declare(part.value, node, scope, [...path, nameIn(part.key, part.computed)]);
      }
    } else if (pattern?.type === 'ArrayPattern') {
      pattern.elements.forEach((item, index) => declare(item, node, scope, [...path, `${index}`]));
    } else if (pattern?.type === 'AssignmentPattern') {
      declare(pattern.left, node, scope, [...path, undefined]);
    } else if (pattern?.type === 'RestElement') {
      declare(pattern.argument, node, scope, [...path, undefined]);
    }
  }

  /** Declares what a node declares, and gives the scope of its children. */
  function enter(node: Node, outer: Scope): Scope {
    if (node.type === 'VariableDeclaration') {
      let scope = outer;
      while (node.kind === 'var' && !scope.isFunction) scope = scope.outer!;
      for (const declarator of node.declarations) declare(declarator.id, declarator, scope);
    } else if (/^(?:Function|Class|TSEnum|TSModule)Declaration$/.test(node.type) && 'id' in node) {
      const earlier = node.id?.type === 'Identifier' && outer.bindings.get(node.id.name);
      if (earlier && node.type.startsWith('TS')) earlier.isMerged = true;
      else declare(node.id, node, outer);
    }
    const isFunction = isFunctionNode(node);
    if (!isFunction && !BLOCK_SCOPE.test(node.type)) return outer;

    const scope: Scope = { outer, isFunction, bindings: new Map() };
    if (node.type === 'FunctionExpression' || node.type === 'ClassExpression')
      declare(node.id, node, scope);
    if (node.type === 'CatchClause' && node.param) declare(node.param, node.param, scope);
    if (isFunction) for (const parameter of node.params) declare(parameter, parameter, scope);
    return scope;
  }

  function note(node: Node): void {
    if (DIALECT.test(node.type)) module.dialectOffsets.push(node.start!);
    if (node.type === 'CallExpression') module.calls.push(node);
    else if (node.type === 'JSXElement') module.elements.push(node);
    else if (node.type === 'ObjectProperty' || node.type === 'MemberExpression') {
      const key = node.type === 'ObjectProperty' ? node.key : node.property;
      if (nameIn(key, node.computed) === 'css') module.cssNodes.push(node);
    }
  }

  function visit(node: Node, parent: Node | undefined, key: string, outer: Scope): void {
    linkToParent(node, parent);
    // Offsets are enough, and lines take half of a tree's memory.
    node.loc = null;
    if (
      TYPE_KEYS.has(key) ||
      TYPE_STATEMENT.test(node.type) ||
      ('declare' in node && node.declare)
    ) {
      return void module.dialectOffsets.push(node.start!);
    }
    if (node.type === 'ImportDeclaration' || node.type.endsWith('Specifier')) return;
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      if (!declared.has(node) && !isOnlyName(node, parent!, key)) uses.push([node, outer]);
      if ('optional' in node && node.optional) module.dialectOffsets.push(node.start!);
    }
    note(node);
    const scope = enter(node, outer);
    for (const name in node) {
      const value: unknown = Reflect.get(node, name);
      if (typeof value !== 'object' || !value || SKIPPED_KEYS.has(name)) continue;
      for (const child of (Array.isArray(value) ? value : [value]) as (Node | null)[]) {
        if (child?.type) visit(child, node, name, scope);
      }
    }
  }

  visit(module.program!, undefined, '', top);
  for (const [node, start] of uses) {
    let scope: Scope | undefined = start;
    while (scope && !scope.bindings.has(node.name)) scope = scope.outer;
    const binding = scope?.bindings.get(node.name);
    if (!binding) continue;
    module.bindingOf.set(node, binding);
    binding.references.push(node);
  }
}
