import { ORIGINS_KEY } from '@atomsheet/core/model';
import type { Node, Program } from '@babel/types';
import MagicString from 'magic-string';
import { childrenOf, programOf } from './syntax-tree';

/** Only a module that holds one of these words is parsed. */
export const STYLE_WORDS = /[sS]tyled\b|createComponentStyles/;

/** The names of the functions that make a component or a sheet. */
const MAKER = /^(?!createStyled$)(?:\w*[sS]tyled|createComponentStyles|createFileSheet)$/;

const MARK = '__atomsheetOrigin';

/** It imports nothing, and leaves the value alone, which may be another library's. */
const MARK_FUNCTION = `
function ${MARK}(value, variable, file) {
  const origins = (globalThis[Symbol.for('${ORIGINS_KEY}')] ??= new WeakMap());
  if (Object(value) === value && !origins.has(value)) origins.set(value, { variable, file });
  return value;
}
`;

function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'StringLiteral') return node.value;
  if (node.type === 'MemberExpression') return nameOf(node.property);
}

/** The module's own names for makers: `styled as s`, or `const ui = createStyled(system)`. */
function aliasesIn(node: Node): string[] {
  if (node.type === 'ImportSpecifier') {
    return MAKER.test(nameOf(node.imported)!) ? [node.local.name] : [];
  }
  if (node.type === 'ObjectProperty') {
    return MAKER.test(nameOf(node.key) ?? '') ? [nameOf(node.value) ?? ''] : [];
  }
  if (node.type === 'VariableDeclarator' && node.init?.type === 'CallExpression') {
    if (nameOf(node.init.callee) === 'createStyled') return [nameOf(node.id) ?? ''];
  }
  const mayDeclare = /^Program$|Declaration$|^VariableDeclarator$|^ObjectPattern$/.test(node.type);
  return mayDeclare ? childrenOf(node).flatMap(aliasesIn) : [];
}

/** The name that a node gives to the values in it, where the nodes around it give `outer`. */
function variableIn(node: Node, outer: string | undefined): string | undefined {
  if (node.type === 'VariableDeclarator') return nameOf(node.id);
  if (node.type === 'ExportDefaultDeclaration') return 'default';
  if (node.type === 'ObjectProperty') {
    const key = node.computed ? undefined : nameOf(node.key);
    return outer && key ? `${outer}.${key}` : outer;
  }
  if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
    return [nameOf(node.left.object), nameOf(node.left)].filter(Boolean).join('.');
  }
  // What a function returns is not the value of the function's variable.
  return 'params' in node ? undefined : outer;
}

/** Each call that makes a component or a sheet, with the variable that gets it. */
function callsIn(program: Program): Map<Node, string> {
  const aliases = new Set(aliasesIn(program));
  const calls = new Map<Node, string>();

  function isMaker(callee: Node): boolean {
    const name = nameOf(callee);
    if (name && (MAKER.test(name) || aliases.has(name))) return true;
    return callee.type === 'MemberExpression' && isMaker(callee.object);
  }

  function visit(node: Node, outer: string | undefined): void {
    const variable = variableIn(node, outer);
    if (variable && node.type === 'CallExpression' && isMaker(node.callee)) {
      calls.set(node, variable);
    }
    for (const child of childrenOf(node)) visit(child, variable);
  }
  visit(program, undefined);
  return calls;
}

/** Makes a module record the variable and the file of each of its components and sheets. */
export function markOrigins(code: string, file: string): MagicString | undefined {
  const program = code.includes(MARK) ? undefined : programOf(code, file);
  const calls = program && callsIn(program);
  if (!calls?.size) return;

  const output = new MagicString(code);
  for (const [{ start, end }, variable] of calls) {
    output.appendRight(start!, `${MARK}(`);
    output.prependLeft(end!, `, ${JSON.stringify(variable)}, ${JSON.stringify(file)})`);
  }
  return output.append(MARK_FUNCTION);
}
