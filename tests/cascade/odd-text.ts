// Text that is built to leave its place.

const FRAGMENTS = [
  ...['"', "'", '\\', '\\"', '\\\\', '\\\n', '\\29 ', '\\3b', '/*', '*/', '/', '*'],
  ...[
    'url(',
    'URL(',
    'url( ',
    'url("',
    'u\\72l(',
    '\\75 rl(',
    'xurl(',
    '#url(',
    '1url(',
    'var(--a,',
  ],
  ...['(', ')', ')', '[', ']', '{', '}', ';', ':', ',', '&', '@', '!', '!important'],
  ...['</style>', '</STYLE ', '</style', '<', '>', '<!--', '-->', '<i>'],
  ...['\n', '\r', '\f', '\t', '\0', '\u00a0', '\u2028', ' ', 'a', 'red'],
  ...['<img id=out>', '<?', '<![CDATA[', ']]>', '&quot;', '&#125;', '&#x22', '&amp', '&lt;i>'],
  ...['/**/', '\\41', '$', '$box', '$box(', '1', '.', '-', 'e', '+', '%', '=', '\r\n', '#'],
  ...[';order:7;', '}p{order:7}', '{}p{order:7}'],
];
const WRAPPERS = [
  ['', ''],
  ['', ''],
  ['"', '"'],
  ["'", "'"],
  ['url(', ')'],
  ['url("', '")'],
  ['(', ')'],
  ['[', ']'],
  ['/*', '*/'],
];

/** Every fragment alone, and then seeded mixtures of them. */
export function oddTexts(random, count) {
  const piece = () => {
    const [open, close] = random.pick(WRAPPERS);
    return open + random.times(1, 3, () => random.pick(FRAGMENTS)).join('') + close;
  };
  return [...FRAGMENTS, ...Array.from({ length: count }, () => random.times(1, 2, piece).join(''))];
}
