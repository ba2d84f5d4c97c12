import { abridge } from '@atomsheet/core/common';
import { ELEMENT_SCOPE, isElementName, nest, parseVariantKey } from '@atomsheet/core/parser';
import { keywordOf, tokenize } from '@atomsheet/core/syntax';
import { parseDeclaration, PSEUDO_CLASS, PSEUDO_ELEMENT } from './names';
import type { AtRuleNode, DeclarationNode } from './nodes';
import { checkAt, TextError } from './position';
import { isBlank } from './scan';
import { HOLE_MARK, replaceHoles } from './template';

// What the parser would refuse or misread is found here, where it still has a place in the text.

/** With `PSEUDO_CLASS` and `PSEUDO_ELEMENT`: all that can follow the colon of a selector. */
const OTHER_PSEUDO =
  /^(?:-(?:webkit|moz|ms)-(?:any|auto|focus|full|input|place|read|ui|win).*|root|scope|host|global|local|playing|paused|seeking|buffering|stalled|muted|volume-locked|picture-in-picture|has-slotted|target-\w+|interest-\w+|(?:not|is|where|has|lang|dir|state|host|host-context|global|local|nth-[\w-]+)\()$/;

function isPseudo(name: string): boolean {
  return PSEUDO_CLASS.test(name) || PSEUDO_ELEMENT.test(name) || OTHER_PSEUDO.test(name);
}

/** Refuses a selector that is a declaration with no semicolon, and the head of the block after it. */
export function checkSemicolon(selector: string, offset: number): void {
  if (!selector.includes(':')) return;
  const tokens = tokenize(selector).filter(({ type }) => type !== 'comment');
  const colon = tokens.findIndex(({ text }) => text === ':');
  const [before, after] = [tokens[colon - 1], tokens[colon + 1]];
  if (!before || after?.text === ':') return;

  // Only interpolated blocks can come before the name of a property.
  const lead = tokens[colon - (tokens[colon - 2]?.type === 'space' ? 3 : 2)];
  const name = keywordOf(before);
  const mayBeProperty =
    before.type === 'ident' && (!lead || lead.text === HOLE_MARK) && !isElementName(name);
  const isInterpolated =
    after?.text === HOLE_MARK && name.includes('-') && tokens.length === colon + 4;
  const isValue = name === 'cursor' || !(isPseudo(keywordOf(after)) || isInterpolated);
  if (!after || after.type === 'space' || (mayBeProperty && isValue)) {
    const [line] = selector.split('\n', 1);
    throw new TextError(
      `Missed semicolon in "${abridge(line)}". End the declaration with ";" before the nested block.`,
      offset,
    );
  }
}

export function checkDeclaration({ name, value, offset }: DeclarationNode): void {
  const fill = (text: string): string => replaceHoles(text, () => 'x');
  checkAt(offset, () => parseDeclaration(fill(name), value.includes(HOLE_MARK) ? 'x' : value));
}

/** Checks an at-rule that holds rules. A bare name is a system's condition, which is not known yet. */
export function checkCondition({ name, params, key, offset }: AtRuleNode): void {
  if (key.includes(HOLE_MARK)) return;
  if (name === '@variants') checkAt(offset, () => parseVariantKey(params, []));
  else if (params) checkAt(offset, () => nest(ELEMENT_SCOPE, key, [], () => 'x'));
}

/** The names that `@class a b;` lists. */
export function readClasses({ params, nodes, offset }: AtRuleNode): string {
  const tokens = tokenize(params);
  if (nodes || tokens.some(({ text }, index) => text === ':' && isBlank(tokens[index + 1]))) {
    throw new TextError('Write classes as "@class a b;", with the semicolon.', offset);
  }
  return params;
}

/** The choices in `@defaults { size: sm; }`. */
export function readDefaults({ params, nodes, offset }: AtRuleNode): [string, string][] {
  const pairs = (nodes ?? []).filter((each) => each.type === 'declaration');
  if (params || pairs.length !== nodes?.length) {
    throw new TextError('Write defaults as "@defaults { size: sm; }".', offset);
  }
  return pairs.map(({ name, value }) => [name, value]);
}
