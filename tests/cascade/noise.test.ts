import { tokenize } from '@csstools/css-tokenizer';
import { useBrowser } from '../support/browser';
import { renderAtomic } from './atomic';
import { findMismatches, longhandsOf, snapshot } from './compare';
import { generateScenes } from './generator';
import { createRandom } from './random';
import { toCssName } from './reference';
import { FAMILIES } from './vocabulary';

const SEED = Number(process.env.SEED ?? 1);
const random = createRandom(SEED);

const COMMENTS = ['/**/', '/* a, & "b */', '/* ; } $c !important </style> */', '/*\n@d (e*/'];
const SPACES = [' ', '\n', '\t', '\r\n  ', '\f'];

/** Class names, ids, attributes, markers and custom properties keep their case. So does `of` in Chromium. */
function mayChangeCase([type, text], before) {
  const isWord = /^(ident|function|at-keyword|dimension)-token$/.test(type);
  return isWord && !/^(--|of$)/.test(text) && !/^[.$[]$/.test(before?.[1] ?? '');
}

/** The same CSS, with comments, other white space and upper case where they mean nothing. */
function withNoise(css) {
  const tokens = tokenize({ css }).slice(0, -1);
  const written = tokens.map((token, index) => {
    const comment = index && random.chance(0.2) ? random.pick(COMMENTS) : '';
    if (token[0] === 'whitespace-token') return comment + random.pick(SPACES);
    const isUpper = mayChangeCase(token, tokens[index - 1]) && random.chance(0.4);
    return comment + (isUpper ? token[1].toUpperCase() : token[1]);
  });
  return written.join('') + random.pick(['', '', ...COMMENTS, ...SPACES]);
}

const GROUPS = /^@(media|supports|container|selectors)$/;

function noisyBlock(block) {
  if (typeof block === 'string') return withNoise(block);
  if (Array.isArray(block)) return block.map(noisyBlock);
  if (typeof block !== 'object') return block;
  const entries = Object.entries(block).map(([key, value]) => {
    // A custom property keeps its value as written, and the other two are matched by key.
    if (/^(--|@variables|@defaults|@fallbacks)/.test(key)) return [key, value];
    if (key === '@variants') return [key, mapValues(value, noisyBlock)];
    const isNested = typeof value === 'object' && !Array.isArray(value) && !GROUPS.test(key);
    const isUpper =
      /^[a-z]/.test(key) && !block['@fallbacks'] && typeof value !== 'object' && random.chance(0.2);
    return [
      isNested ? withNoise(key) : isUpper ? toCssName(key).toUpperCase() : key,
      noisyBlock(value),
    ];
  });
  return Object.fromEntries(entries);
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

const browser = useBrowser();

test('comments, line breaks and upper case change nothing in 300 generated elements', async () => {
  const scenes = generateScenes(SEED, 150);
  const sheets = new Map();
  const noisySheet = (sheet) =>
    sheets.get(sheet) ?? sheets.set(sheet, mapValues(sheet, noisyBlock)).get(sheet);
  const noisyCall = (call) => ({
    ...call,
    sheets: call.sheets.map(noisySheet),
    parts: call.parts.map((part) => (part.parts ? noisyCall(part) : part)),
  });
  const noisyNode = (node) => ({
    ...node,
    call: node.call && noisyCall(node.call),
    children: node.children?.map(noisyNode),
  });
  const [plain, noisy] = [scenes, scenes.map(noisyNode)].map(renderAtomic);

  const page = await browser.open();
  const properties = await longhandsOf(page, FAMILIES.flatMap(Object.keys).map(toCssName));
  const look = (rendered) => snapshot(page, rendered, { properties, widths: [800] });
  expect(noisy.css).not.toBe(plain.css);
  expect(findMismatches(await look(noisy), await look(plain)).slice(0, 10)).toEqual([]);
});
