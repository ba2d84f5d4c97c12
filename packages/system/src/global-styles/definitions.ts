import { type Data, DEV, entriesOf, type Path, refuse } from '@atomsheet/core/common';
import {
  type ElementContext,
  expectData,
  parseBody,
  spend,
  variableName,
} from '@atomsheet/core/parser';
import {
  type AtRule,
  print,
  quote,
  readAtRule,
  readTokens,
  splitDeclarations,
} from '@atomsheet/core/syntax';
import { isBlock } from '../dialect/values';
import { printFrames } from './keyframes';
import { printFlat } from './unscoped';

// The at-rules that define something, and so hold descriptors or frames where others hold rules.

const FONT_FORMATS = /* @__PURE__ */ new Map([
  ['woff2', 'woff2'],
  ['woff', 'woff'],
  ['ttf', 'truetype'],
  ['otf', 'opentype'],
]);

/** Those that hold properties, which may use a system's words. */
const HOLDS_PROPERTIES = /^@(?:page|position-try)$/;

/** A descriptor is no property: its number takes no unit, and a name with a capital keeps it. */
function printDescriptor(key: string, value: unknown, rule: string, path: Path): string {
  const values = [value].flat().map((each) => (typeof each === 'string' ? each : String(each)));
  const { text } = parseBody(key, values, path);
  if (rule !== '@font-feature-values') return text;
  const name = print(readTokens(key, 'property', path));
  return splitDeclarations(text)
    .map((each) => `${name}:${each.value}`)
    .join(';');
}

/** Descriptors, and the at-rules among them, such as the margins of a page. */
function printBody(block: unknown, rule: string, path: Path, context: ElementContext): string {
  return entriesOf(expectData(block, path))
    .map(([key, value]) => {
      spend(context, 1, key.length, key, path);
      if (key[0] === '@') {
        return `${readAtRule(key, path).text}{${printBody(value, rule, [...path, key], context)}}`;
      }
      if (isBlock(value)) refuse('block', key, path, DEV && 'Nothing can nest here.');
      if (HOLDS_PROPERTIES.test(rule) && key !== 'size')
        return `${printFlat({ [key]: value }, path, context)};`;
      const text = printDescriptor(key, value, rule, path);
      spend(context, 0, text.length, key, path);
      return `${text};`;
    })
    .join('')
    .replace(/;$/, '');
}

function fontFaceOf(family: string, { local = [], srcPaths = [], ...descriptors }: Data): Data {
  const src = [
    ...[local].flat().map((name) => `local(${quote(String(name))})`),
    ...[srcPaths].flat().map((url) => {
      const format = FONT_FORMATS.get(/\.(\w+)(?:[?#]|$)/.exec(String(url))?.[1] ?? '');
      return `url(${quote(String(url))})${format ? ` format("${format}")` : ''}`;
    }),
  ].join();
  return { fontFamily: quote(family), src: src || undefined, ...descriptors };
}

function propertyOf({ syntax = '*', inherits = false, ...others }: Data): Data {
  const isQuoted = /^\s*["']/.test(String(syntax));
  return {
    syntax: isQuoted ? syntax : quote(String(syntax)),
    inherits: String(inherits),
    ...others,
  };
}

function printName(name: string, path: Path): string {
  const tokens = readTokens(name, 'name', path);
  return tokens.length === 1 && /^(?:ident|string)$/.test(tokens[0]!.type)
    ? print(tokens)
    : refuse('name', name, path, DEV && 'Use letters, digits and hyphens.');
}

/** A rule that has its name in its head, or has none. */
function printDefinition(
  rule: AtRule,
  block: unknown,
  path: Path,
  context: ElementContext,
): string {
  const { name, text } = rule;
  if (name.endsWith('keyframes')) return `${text}{${printFrames(block, path, context)}}`;
  const body = name === '@property' ? propertyOf(expectData(block, path)) : block;
  return `${text}{${printBody(body, name, path, context)}}`;
}

/** `@font-face`, `@keyframes` and `@property` alone hold a map by name. A list gives several rules. */
export function printDefinitions(
  rule: AtRule,
  value: unknown,
  path: Path,
  context: ElementContext,
): string[] {
  const { name, prelude } = rule;
  const isMap = !prelude.length && /^@(?:font-face|keyframes|property)$/.test(name);
  if (!isMap) return [value].flat().map((block) => printDefinition(rule, block, path, context));

  return entriesOf(expectData(value, path)).flatMap(([key, blocks]) =>
    [blocks].flat().map((block) => {
      const place = [...path, key];
      if (name === '@font-face') {
        return printDefinition(rule, fontFaceOf(key, expectData(block, place)), place, context);
      }
      const text = `${name} ${printName(name === '@property' ? variableName(key) : key, place)}`;
      return printDefinition({ ...rule, text }, block, place, context);
    }),
  );
}
