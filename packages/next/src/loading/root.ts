import { programOf } from '@atomsheet/build/internal';
import { AtomsheetError } from '@atomsheet/core';
import type { Program } from '@babel/types';
import type MagicString from 'magic-string';
import { specifierOf } from './specifier';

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

/** Puts `StyleFile` around the component that a root of the App Router exports. */
export function wrapRoot(
  output: MagicString,
  file: string,
  linker: string,
  asset: string,
): MagicString {
  const program = programOf(output.original, file);
  const root = program && takeDefault(program, output);
  if (!root) {
    throw new AtomsheetError(
      `${file}: The CSS file is linked around this file's component. Write it as "export default".`,
    );
  }
  // A file with this directive may export only async functions.
  const isCached = program.directives.some(({ value }) => value.value.startsWith('use cache'));
  return output.append(`
import { createElement as __atomsheet_element } from 'react';
import { StyleFile as __atomsheet_StyleFile } from ${JSON.stringify(specifierOf(linker, file))};
export default ${isCached ? 'async ' : ''}function AtomsheetRoot(props) {
  return __atomsheet_element(__atomsheet_StyleFile, { asset: ${JSON.stringify(asset)} }, __atomsheet_element(${root}, props));
}
`);
}
