import { type Data, DEV, refuse } from '@atomsheet/core/common';
import { ampersandsIn, parseBody } from '@atomsheet/core/parser';
import {
  contentOf,
  decode,
  readTokens,
  splitDeclarations,
  splitList,
  type Token,
  tokenAt,
  trim,
} from '@atomsheet/core/syntax';
import { BlockBuilder, isBlock } from './builder';
import { Effort, TAG_PATH } from './effort';
import { type Filling, fillText, valuesIn } from './interpolate';
import { keyOfProperty } from './names';
import { spellTokens, splitImportance, withoutComments, wordsIn } from './scan';
import { HOLE_LENGTH, HOLE_MARK, leadingHole, replaceHoles, type Template } from './template';

/** In CSS text `[open]` is a descendant, where an object's key would attach it to the element. */
function selectorOf(text: string): string {
  if (!text.includes('[')) return text;
  const branches = splitList(readTokens(text, 'selector', TAG_PATH)).map(trim);
  const isLoose = (branch: readonly Token[]): boolean =>
    branch[0]?.text === '[' && !ampersandsIn(branch).length;
  if (!branches.some(isLoose)) return text;
  return branches.map((branch) => (isLoose(branch) ? '& ' : '') + spellTokens(branch)).join(', ');
}

/** Global styles list a face under its family. */
function fontFaceOf({ fontFamily, ...face }: Data): Data {
  if (!fontFamily) refuse('at-rule', '@font-face', TAG_PATH, DEV && 'Give it a font-family.');
  const words = wordsIn(String([fontFamily].flat().at(-1)));
  return { [words.map((word) => contentOf(word) ?? decode(word.text)).join(' ')]: face };
}

/** Adds a block under a selector or an at-rule, as CSS text writes them. */
export function addBlock(builder: BlockBuilder, key: string, block: Data): void {
  const first = key[0] === '@' ? tokenAt(key, 0) : undefined;
  if (!first) builder.nest(selectorOf(key), block);
  else if (first.text === '@variants') builder.vary(key.slice(first.text.length).trim(), block);
  else builder.nest(key, key === '@font-face' ? fontFaceOf(block) : block);
}

/** Adds the blocks that stand before a rule, and gives its head. Only their values tell them apart. */
function includeLeading(builder: BlockBuilder, text: string, { values }: Filling): string {
  for (let head = text; ;) {
    const index = leadingHole(head);
    const rest = head.slice(HOLE_LENGTH).trimStart();
    if (index === undefined || !rest) return head;
    const value = values[index];
    if (value && value !== true && !isBlock(value) && !Array.isArray(value)) return head;
    builder.include(value);
    head = rest;
  }
}

/** A number that is the whole value gets its unit, as in an object. */
function numberIn(text: string, key: string, filling: Filling): unknown {
  const [value, flag] = splitImportance(text);
  const bare = withoutComments(value);
  const number = bare.length === HOLE_LENGTH ? valuesIn(bare, filling)[0] : undefined;
  if (typeof number !== 'number' || bare === text)
    return typeof number === 'number' ? number : undefined;
  const { text: printed } = parseBody(key.startsWith('$$') ? '--x' : key, number, TAG_PATH);
  return replaceHoles(value, () => splitDeclarations(printed).at(-1)!.value) + flag;
}

function addDeclaration(builder: BlockBuilder, key: string, text: string, filling: Filling): void {
  if (!text.includes(HOLE_MARK)) return builder.declare(key, text);
  const number = numberIn(text, key, filling);
  if (number !== undefined) return builder.declare(key, number);

  // An interpolation that gives nothing leaves its declaration out. A variable can be empty.
  const value = fillText(text, filling);
  const isVariable = key.startsWith('--') || key.startsWith('$$');
  const isMeant = isVariable && valuesIn(text, filling).some((each) => typeof each === 'string');
  if (isMeant || withoutComments(splitImportance(value)[0])) builder.declare(key, value);
}

function addStatement(builder: BlockBuilder, name: string, params: string): void {
  if (name === '@class') builder.declare(name, params);
  else if (name === '@import') builder.state(name, [params]);
  else builder.state(`${name} ${params}`, true);
}

function defaultsOf(template: Template, filling: Filling): Data {
  const pairs = template.map((statement) =>
    typeof statement === 'number' || typeof statement[1] !== 'string'
      ? refuse('block', '@defaults', TAG_PATH, DEV && 'Give each variant one value.')
      : [fillText(statement[0], filling), fillText(statement[1], filling)],
  );
  return Object.fromEntries(pairs);
}

/** `keepsNames`: the declarations name things, such as font features, and so are no properties. */
function fillBlock(template: Template, filling: Filling, keepsNames = false): Data {
  const builder = new BlockBuilder(filling.effort);
  for (const statement of template) {
    if (typeof statement === 'number') {
      builder.include(filling.values[statement]);
      continue;
    }
    const [head, rest] = statement;
    if (typeof rest !== 'string') {
      const key = fillText(includeLeading(builder, head, filling), filling);
      const holdsNames = keepsNames || key.startsWith('@font-feature-values');
      if (key === '@defaults') builder.nest(key, defaultsOf(rest, filling));
      else addBlock(builder, key, fillBlock(rest, filling, holdsNames));
    } else if (head[0] === '@') {
      addStatement(builder, head, fillText(rest, filling));
    } else {
      const name = fillText(head, filling);
      if (name[0] === '@') {
        refuse(
          'property',
          name,
          TAG_PATH,
          DEV && 'An interpolated name must be that of a property.',
        );
      }
      addDeclaration(builder, keepsNames ? name : keyOfProperty(name), rest, filling);
    }
  }
  return builder.build();
}

/** Makes a block of a template and its interpolations. */
export function fillTemplate(template: Template, values: readonly unknown[] = []): Data {
  return fillBlock(template, { values, effort: new Effort() });
}
