import { type Data, DEV, refuse } from '@atomsheet/core/common';
import { print, readTokens, splitList } from '@atomsheet/core/syntax';
import { BlockBuilder, isBlock, isStringLike } from './builder';
import { HOLE, HOLE_MARK, indexOfHole, keyOfProperty, type Template } from './template';

const PATH = ['css``'];

const STRING_OR_HOLE = /* @__PURE__ */ new RegExp(
  `(["'])(?:\\\\.|(?!\\1).)*\\1|${HOLE.source}`,
  'gs',
);

function textOf(value: unknown): string {
  if (value === undefined || value === null || typeof value === 'boolean') return '';
  if (Array.isArray(value)) return value.map(textOf).join(' ');
  const isText = typeof value === 'string' || Number.isFinite(value) || isStringLike(value);
  if (!isText || (typeof value === 'function' && !Object.hasOwn(value, 'toString'))) {
    refuse(
      'value',
      value,
      PATH,
      DEV && 'Interpolate a string or a number. For props, use @variants.',
    );
  }
  return String(value);
}

/** Puts values in the holes of some text. Inside quotes, a value cannot close them. */
function fillText(text: string, values: readonly unknown[]): string {
  if (!text.includes(HOLE_MARK)) return text;
  const valueOf = (hole: string): string => textOf(values[indexOfHole(hole)]);
  return text.replace(STRING_OR_HOLE, (match, quote?: string) =>
    quote
      ? match.replace(HOLE, (hole) => valueOf(hole).replace(/["']|\\(?![\da-f])/gi, '\\$&'))
      : valueOf(match),
  );
}

/** In CSS text `[open]` is a descendant, where an object's key would attach it to the element. */
function selectorOf(text: string): string {
  if (!/(?:^|,)\s*\[/.test(text)) return text;
  return splitList(readTokens(text, 'selector', PATH))
    .map((tokens) =>
      print(tokens)
        .trim()
        .replace(/^\[(?!.*&)/s, '& ['),
    )
    .join(', ');
}

/** Global styles list a face under its family, and an import with its query apart. */
function fontFaceOf({ fontFamily, ...face }: Data): Data {
  if (!fontFamily) refuse('at-rule', '@font-face', PATH, DEV && 'Give it a font-family.');
  return { [String(fontFamily).replace(/^(["'])(.*)\1$/, '$2')]: face };
}

function importOf(text: string): unknown {
  const [, path, media] = /^(url\(.*?\)|".*?"|'.*?'|\S*)\s*(.*)$/s.exec(text)!;
  return [media ? { path, media } : path];
}

function addRule(
  builder: BlockBuilder,
  head: string,
  block: Data,
  values: readonly unknown[],
): void {
  // Only its value tells a block that is followed by a rule from the start of a selector.
  for (;;) {
    const [lead] = /^\x7f\d{4}\x7f\s*(?=\S)/.exec(head) ?? [];
    const value = lead && values[indexOfHole(lead)];
    if (!lead || (value && !isBlock(value) && !Array.isArray(value))) break;
    builder.include(value);
    head = head.slice(lead.length);
  }

  const key = fillText(head, values).trim();
  if (/^@variants\b/.test(key)) builder.vary(key.slice('@variants'.length).trim(), block);
  else if (key === '@font-face') builder.nest(key, fontFaceOf(block));
  else builder.nest(key[0] === '@' ? key : selectorOf(key), block);
}

function addDeclaration(
  builder: BlockBuilder,
  name: string,
  text: string,
  values: readonly unknown[],
): void {
  const property = fillText(name, values);
  if (property[0] === '@' && name[0] !== '@') {
    refuse('property', property, PATH, DEV && 'An interpolated name must be that of a property.');
  }
  if (property === '@import') return builder.declare(property, importOf(fillText(text, values)));
  const lone = /^\x7f\d{4}\x7f$/.test(text) ? values[indexOfHole(text)] : undefined;
  const value = typeof lone === 'number' ? lone : fillText(text, values).trim();
  // An interpolation that gives nothing leaves its declaration out.
  if (value === text || !/^(?:!important)?$/.test(String(value))) {
    builder.declare(property[0] === '@' ? property : keyOfProperty(property), value);
  }
}

/** Makes a block of a template and its interpolations. */
export function fillTemplate(template: Template, values: readonly unknown[] = []): Data {
  const builder = new BlockBuilder();
  for (const statement of template) {
    if (typeof statement === 'number') {
      builder.include(values[statement]);
    } else {
      const [key, rest] = statement;
      if (typeof rest === 'string') addDeclaration(builder, key, rest, values);
      else if (key === '@defaults') builder.nest(key, defaultsOf(rest, values));
      else addRule(builder, key, fillTemplate(rest, values), values);
    }
  }
  return builder.build();
}

function defaultsOf(template: Template, values: readonly unknown[]): Data {
  const pairs = template as readonly (readonly [string, string])[];
  return Object.fromEntries(pairs.map(([name, value]) => [name, fillText(value, values)]));
}
