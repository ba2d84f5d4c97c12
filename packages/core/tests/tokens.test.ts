import { tokenize as tokenizeByReference } from '@csstools/css-tokenizer';
import { AtomsheetError } from 'atomsheet';
import { oddTexts } from '../../../tests/cascade/odd-text';
import { createRandom } from '../../../tests/cascade/random';
import { print } from '../src/syntax/print';
import { readTokens } from '../src/syntax/read';
import { tokenize } from '../src/syntax/tokens';

const TEXTS = oddTexts(
  createRandom(Number(process.env.SEED ?? 1)),
  Number(process.env.RUNS ?? 20_000),
);

/** The reference leaves this first step of the specification to its caller. */
const preprocess = (text) => text.replaceAll('\0', '\ufffd').replace(/\r\n?|\f/g, '\n');

const reference = (css) => tokenizeByReference({ css: preprocess(css) }).slice(0, -1);

/**
 * We let a string run over a line break, and read the old comment marks as their parts. Like
 * Chromium, and unlike the latest draft, we take any character beyond ASCII as a letter.
 */
const isReadAlike = (text) =>
  !/[\u00a0\u2028]/.test(text) &&
  !reference(text).some(([type]) => /^(bad-string|CDO|CDC)-token$/.test(type));

/** What a browser makes of some text: each token's type and value, apart from white space. */
function meaningOf(css) {
  return reference(css)
    .filter(([type]) => type !== 'comment' && type !== 'whitespace-token')
    .map(([type, , , , data]) => [type, data?.value, data?.unit]);
}

function printed(text) {
  try {
    return print(readTokens(text, 'value', []));
  } catch (error) {
    if (!(error instanceof AtomsheetError)) throw error;
  }
}

test('the tokens of any text, joined, give that text', () => {
  const join = (text) => tokenize(text).reduce((all, token) => all + token.text, '');
  expect(TEXTS.filter((text) => join(text) !== text)).toEqual([]);
});

test('text that is accepted has the tokens that an independent tokenizer finds', () => {
  const accepted = TEXTS.filter((text) => printed(text) !== undefined && isReadAlike(text));
  const differs = (text) =>
    JSON.stringify(tokenize(text).map((token) => preprocess(token.text))) !==
    JSON.stringify(reference(text).map((token) => token[1]));
  expect(accepted.length).toBeGreaterThan(TEXTS.length / 10);
  expect(accepted.filter(differs).slice(0, 10)).toEqual([]);
});

test('printing keeps the meaning, on one line and with no markup', () => {
  const wrong = TEXTS.filter(isReadAlike).filter((text) => {
    const css = printed(text);
    if (css === undefined) return false;
    const isChanged = JSON.stringify(meaningOf(css)) !== JSON.stringify(meaningOf(text));
    return isChanged || /[\n\r\f\0]|<[a-z/!?]|&(#|[a-z]\w)/i.test(css);
  });
  expect(wrong.slice(0, 10)).toEqual([]);
});

test.each([
  ['a/**/b', 'a/**/b'],
  ['a /* why */ b/* not */', 'a b'],
  ['1/**/.5', '1/**/.5'],
  ['u/**/rl(a)', 'u/**/rl(a)'],
  ['"\\41\\\nb"', '"\\41 b"'],
  ['"<b> & &amp;"', '"\\3c b> & \\26 amp;"'],
  ['(400px<width)', '(400px<\\77 idth)'],
])('%j is printed as %j', (text, css) => {
  expect(printed(text)).toBe(css);
});
