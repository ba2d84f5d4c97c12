import { programOf } from '@atomsheet/build/internal';
import type { Program } from '@babel/types';
import type MagicString from 'magic-string';

const ROOT = '__atomsheet_Root';

/** Takes the default export away from a module, and gives a name for what it was. */
function takeDefault({ body }: Program, output: MagicString): string | undefined {
  for (const node of body) {
    if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const isNamed =
        declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration';
      const name = isNamed ? declaration.id?.name : undefined;
      const start = (declaration.extra?.parenStart as number | undefined) ?? declaration.start!;
      output.update(node.start!, start, name ? ';' : `const ${ROOT} = `);
      if (!name) output.appendLeft(node.end!, ';');
      return name ?? ROOT;
    }
    if (node.type !== 'ExportNamedDeclaration') continue;

    const index = node.specifiers.findIndex(
      ({ exported }) =>
        (exported.type === 'Identifier' ? exported.name : exported.value) === 'default',
    );
    const specifier = node.specifiers[index];
    if (specifier?.type !== 'ExportSpecifier') continue;
    const comma = /^\s*,/.exec(output.original.slice(specifier.end!, node.end!))?.[0] ?? '';
    output.remove(
      specifier.start!,
      node.specifiers[index + 1]?.start ?? specifier.end! + comma.length,
    );
    if (!node.source) return specifier.local.name;
    output.append(
      `\nimport { ${specifier.local.name} as ${ROOT} } from ${JSON.stringify(node.source.value)};`,
    );
    return ROOT;
  }
}

/** A component, and how to import it. */
export interface Wrapper {
  readonly name: string;
  readonly from: string;
  readonly props: object;
}

/** Puts a component around the one that a root of the App Router exports, and tells whether it could. */
export function wrapRoot(
  output: MagicString,
  file: string,
  { name, from, props }: Wrapper,
): boolean {
  const program = programOf(output.original, file);
  const root = program && takeDefault(program, output);
  if (!root) return false;
  // A file with this directive may export only async functions.
  const isCached = program.directives.some(({ value }) => value.value.startsWith('use cache'));
  output.append(`
import { createElement as __atomsheet_element } from 'react';
import { ${name} as __atomsheet_Wrapper } from ${JSON.stringify(from)};
export default ${isCached ? 'async ' : ''}function AtomsheetRoot(props) {
  return __atomsheet_element(__atomsheet_Wrapper, ${JSON.stringify(props)}, __atomsheet_element(${root}, props));
}
`);
  return true;
}
