import type { Node } from '@babel/types';
import { originOf } from '../program/links';
import { type Binding, type Module, placeOfNode } from '../program/module';
import {
  bare,
  calleeName,
  functionAround,
  memberIn,
  parentNodeOf,
  topStatementOf,
  whole,
} from '../program/nodes';
import { meaningOf, meaningOfBinding } from './meaning';

// Which statements change a module's variables. Definitions must see the values that the app will.

/** The statements that complete a variable while its module loads, or the place that changes it later. */
export interface Writes {
  readonly statements: Set<Node>;
  laterPlace?: string;
}

const MUTATING_METHOD =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear)$/;
const MUTATING_FUNCTION = /^(?:assign|defineProperty|defineProperties|setPrototypeOf|set|merge)$/;

/** Whether a value is changed, itself or through a member. */
export function isWrite(reference: Node): boolean {
  let node = whole(reference);
  while (memberIn(parentNodeOf(node)!)?.object === node) node = whole(parentNodeOf(node)!);
  const parent = parentNodeOf(node)!;

  if (parent.type === 'UpdateExpression' || parent.type === 'ArrayPattern') return true;
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  if (/^(?:AssignmentExpression|For..Statement)$/.test(parent.type))
    return 'left' in parent && parent.left === node;
  if (parent.type === 'ObjectProperty') {
    return parent.value === node && parentNodeOf(parent)!.type === 'ObjectPattern';
  }
  if (parent.type !== 'CallExpression') return false;
  const name = calleeName(parent);
  if (parent.callee === node) return node !== whole(reference) && MUTATING_METHOD.test(name);
  return parent.arguments[0] === node && MUTATING_FUNCTION.test(name);
}

/** Whether a node runs when its top-level statement does, as the body of a `forEach` there. */
function runsWithStatement(node: Node): boolean {
  const outer = functionAround(node);
  return !outer || (parentNodeOf(outer)!.type === 'CallExpression' && runsWithStatement(outer));
}

/** The top-level binding that a binding is, or is a member of: `tokens` for `const { colors } = tokens`. */
function ownersOf(binding: Binding): Binding[] {
  const origin = originOf(binding);
  if (!origin || 'target' in origin) return [];
  let node =
    origin.node.type === 'VariableDeclarator' && origin.node.init && bare(origin.node.init);
  while (node && memberIn(node)) node = bare(memberIn(node)!.object);
  const outer = node && origin.module.bindingOf.get(node);
  return [
    ...(origin.isTopLevel ? [origin] : []),
    ...(outer && outer !== binding ? ownersOf(outer) : []),
  ];
}

export function findWrites(modules: readonly Module[]): Map<Binding, Writes> {
  const found = new Map<Binding, Writes>();
  for (const module of modules) {
    for (const [node, binding] of module.bindingOf) {
      if (!isWrite(node)) continue;
      const statement = topStatementOf(node);
      const isAtLoad = !statement.type.endsWith('Declaration') && runsWithStatement(node);

      for (const owner of ownersOf(binding)) {
        const kind = meaningOfBinding(owner)?.kind;
        // What is added to a component or a function is no style.
        if (kind && kind !== 'object' && !isMemberComponent(module, node)) continue;
        const writes = found.get(owner) ?? { statements: new Set() };
        found.set(owner, writes);
        if (isAtLoad && owner.module === module) writes.statements.add(statement);
        else if (!kind || kind === 'object') writes.laterPlace ??= placeOfNode(module, node);
      }
    }
  }

  for (const [binding, writes] of found) checkOrder(binding, writes);
  return found;
}

/** The build gives every reader the finished value, so none may come before the last change. */
export function checkOrder({ module, references }: Binding, writes: Writes): void {
  const last = [...writes.statements].sort((a, b) => a.start! - b.start!).at(-1);
  const early = references.find(
    (node) =>
      last &&
      node.start! < last.start! &&
      !functionAround(node) &&
      !writes.statements.has(topStatementOf(node)),
  );
  if (early && !isComponentPart(module, early)) writes.laterPlace ??= placeOfNode(module, last!);
}

/** Whether a write is `Card.Title = styled.h2(…)`, which a selector may refer to. */
function isMemberComponent(module: Module, node: Node): boolean {
  const assignment = parentNodeOf(parentNodeOf(node)!);
  return (
    assignment?.type === 'AssignmentExpression' &&
    meaningOf(module, assignment.right)?.kind === 'site'
  );
}

function isComponentPart(module: Module, node: Node): boolean {
  const kind = meaningOf(module, node)?.kind;
  return kind === 'site' || kind === 'code';
}
