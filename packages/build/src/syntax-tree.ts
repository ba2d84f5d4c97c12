import { parse, type ParserPlugin } from '@babel/parser';
import type { Node, Program } from '@babel/types';

export function programOf(code: string, file: string): Program | undefined {
  const plugins: ParserPlugin[] = ['typescript', 'decorators'];
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  try {
    return parse(code, { sourceType: 'module', errorRecovery: true, attachComment: false, plugins })
      .program;
  } catch {
    // The bundler reports a syntax error itself, and may read what this parser cannot.
  }
}

export function childrenOf(node: Node): Node[] {
  return Object.entries(node)
    .flatMap(([key, value]) => (key === 'parent' ? [] : value))
    .filter((value): value is Node => typeof (value as Node | null)?.type === 'string');
}

/** Whether an offset lies in a string, or in the text of a template or of JSX. */
export function isInText(node: Node, offset: number): boolean {
  if (offset < node.start! || offset >= node.end!) return false;
  return (
    /^(?:StringLiteral|TemplateElement|JSXText)$/.test(node.type) ||
    childrenOf(node).some((child) => isInText(child, offset))
  );
}
