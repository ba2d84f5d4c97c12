import { AtomsheetError, createEngine } from 'atomsheet';
import { utilities } from 'atomsheet/text';
import { createRandom } from '../cascade/random';
import { useBrowser } from '../support/browser';
import { cssOf, globalCssOf, runsOr, SEED, sheetOf, tag } from './support';

const PUNCTUATION = [
  ...'{}();:,[]"\'\\/*&@$!<>#._- \n\0\x7f',
  '/*',
  '*/',
  '//',
  'url(',
  '\\41',
  '\ufeff',
  '\ud800',
];
const ATTACKS = [
  '}body{z-index:7}',
  ';z-index:7;',
  '</style><i>',
  '<img>',
  '\x7f0000\x7f',
  '__proto__',
  '!important',
];
const WORDS = [
  'a',
  '.b',
  '&_c',
  'top:0;',
  ':global',
  ':local(.a)',
  ':is(.a,p)',
  '@media x',
  '@layer',
  '@scope (.a)',
  '@raw',
  '@variants a:b',
  '@defaults',
  '@class',
  '@font-face',
  '@keyframes k',
  '@import',
  'composes:a;',
];
const PIECES = [...PUNCTUATION, ...ATTACKS, ...WORDS];

const BLOCKS = [
  'top: 0; &:hover { content: "a"; background: url(a) } --x: a;',
  '@media (color) { b, [a="b"] { top: calc(1px) } } @layer a { top: 0 }',
];
const GLOBALS = [
  '@import "a"; @layer a; @font-face { font-family: a; src: url(a) } @keyframes k { to { top: 0 } } p { top: 0 }',
];
const WORD_LISTS = ['top:0 hover:{content:"a_b";background:url(a)} [&_b]:top:calc(1px)'];
const FILES = [
  '.a { top: 0; &_b, .c & { content: "a"; background: url(a) } } @media (color) { p.d { top: 0 } }',
  '@order written; @value v: 1px; @layer a, b; .a { top: v; animation: k 1s } .b { composes: a } @keyframes k { to { top: 0 } } @font-face { src: url(a) } @scope (.a) { :global(.x) { top: 0 } }',
];
const HOLES = [
  ['top: ', ''],
  ['content: "', '"'],
  ['content: "\\', '"'],
  ['background: url(', ')'],
  ['', ': 0'],
  ['& .', ' { top: 0 }'],
  ['@media ', ' { top: 0 }'],
  ['top: 0 /* ', ' */'],
  ['', ''],
];

function renderFile(text) {
  const engine = createEngine({ container: null });
  const sheet = sheetOf(text);
  for (const name of sheet.parse().keys()) engine.render(sheet)(name);
  return engine.toCss();
}

/** Runs in the page: the cases in which a line is more than one rule, or reaches past its end. */
function findEscapes(cases) {
  const count = (css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`${css}\n#end{top:0}`);
    return sheet.cssRules[sheet.cssRules.length - 1]?.selectorText === '#end'
      ? sheet.cssRules
      : undefined;
  };
  const declares = (rules) =>
    [...rules].some((rule) => rule.style?.zIndex || declares(rule.cssRules ?? []));
  return cases.filter(({ css, isValue }) => {
    const holder = document.createElement('template');
    holder.innerHTML = `<style>${css}</style><svg><style>${css}</style></svg>`;
    if (holder.content.querySelectorAll('*').length !== 3) return true;
    return css.split('\n').some((line) => {
      const rules = count(line);
      return !rules || rules.length > 2 || (isValue && declares(rules));
    });
  });
}

const browser = useBrowser();

test.each([
  ['the tag', (mutate) => mutate(BLOCKS), (text) => cssOf(tag(text))],
  ['global text', (mutate) => mutate(GLOBALS), (text) => globalCssOf(tag(text))],
  [
    'an interpolation',
    (mutate, { pick }) => [pick(HOLES), mutate(['a', ''])],
    ([pieces, value]) => cssOf(tag(pieces, value)),
  ],
  ['utilities()', (mutate) => mutate(WORD_LISTS), (text) => cssOf(utilities(text))],
  ['a file', (mutate) => mutate(FILES), renderFile],
])(
  'random text in %s gives an AtomsheetError, or CSS that stays in its place',
  async (name, make, read) => {
    const warn = console.warn;
    console.warn = () => {};
    const random = createRandom(SEED);
    const mutate = (samples) =>
      random
        .times(1, 3, () => random.pick(PIECES))
        .reduce((text, piece) => {
          const at = random.between(0, text.length);
          return text.slice(0, at) + piece + text.slice(at + random.pick([0, 0, 1, 4]));
        }, random.pick(samples));

    const cases = [];
    const runs = runsOr(600);
    for (let turn = 0; turn < runs; turn++) {
      const input = make(mutate, random);
      try {
        cases.push({
          input: JSON.stringify(input),
          css: read(input).toWellFormed(),
          isValue: Array.isArray(input),
        });
      } catch (error) {
        if (!(error instanceof AtomsheetError))
          throw new Error(JSON.stringify(input), { cause: error });
      }
    }
    console.warn = warn;

    const page = await browser.open();
    const escapes = await page.evaluate(`(${findEscapes})(${JSON.stringify(cases)})`);
    expect(escapes.slice(0, 3)).toEqual([]);
    expect(Math.min(cases.length, runs - cases.length)).toBeGreaterThan(runs / 20);
    if (process.env.RUNS)
      console.log(`${name}: ${cases.length} read, ${runs - cases.length} refused`);
  },
);
