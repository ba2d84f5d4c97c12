// What generated sheets are made of. The pools are small so that declarations often contend and
// unrelated elements often share atoms.

const LENGTHS = [1, 2, '3px', 5];
const PAIRS = [4, '6px 7px', 'var(--space, 9px)'];
const COLORS = ['red', 'green', 'blue', 'var(--tone, teal)'];
const BORDERS = ['1px solid red', '2px dashed green', '3px dotted', 0];
const SIZES = [40, 50, '60px'];

const each = (names, values) => Object.fromEntries(names.split(' ').map((name) => [name, values]));

/** Families of properties that set the same longhands, each with values that browsers accept. */
export const FAMILIES = [
  {
    ...each('padding paddingInline paddingBlock', PAIRS),
    ...each('paddingTop paddingLeft paddingRight paddingInlineStart paddingBlockEnd', LENGTHS),
    '--space': ['11px', '12px'],
  },
  {
    ...each('margin marginInline marginBlock', PAIRS),
    ...each('marginTop marginLeft marginInlineEnd marginBlockStart WebkitMarginStart', LENGTHS),
  },
  {
    ...each('border borderTop borderLeft borderInline borderInlineEnd borderBlockStart', BORDERS),
    ...each('borderColor borderTopColor borderInlineColor borderInlineStartColor', COLORS),
    ...each('borderWidth borderLeftWidth borderBlockWidth', LENGTHS),
    ...each('borderStyle borderRightStyle', ['solid', 'double']),
    borderImageSource: ['linear-gradient(red, blue)'],
  },
  {
    ...each('borderRadius WebkitBorderRadius', PAIRS),
    ...each('borderTopLeftRadius borderStartStartRadius borderEndStartRadius', LENGTHS),
  },
  {
    ...each('inset insetInline', PAIRS),
    ...each('top left insetInlineStart insetBlockStart', LENGTHS),
  },
  each('width height inlineSize blockSize minWidth minInlineSize minBlockSize', SIZES),
  {
    background: ['red', 'linear-gradient(red, blue) 1px 2px', 'none'],
    backgroundColor: COLORS,
    backgroundPosition: ['3px 4px', '5px 6px'],
    backgroundPositionX: LENGTHS,
    color: COLORS,
    '--tone': ['orange', 'purple'],
  },
  {
    font: ['12px/2 serif', 'bold 14px monospace'],
    fontSize: [10, 18],
    fontWeight: [300, 600],
    lineHeight: [1.5, '20px'],
    fontVariant: ['small-caps', 'tabular-nums'],
    fontVariantCaps: ['all-small-caps', 'normal'],
  },
  {
    ...each('gap gridGap', PAIRS),
    ...each('rowGap columnGap gridColumnGap', LENGTHS),
    ...each('flex WebkitFlex', ['2 3 10px', 'none']),
    flexGrow: [4, 5],
    display: ['flex', 'grid', 'block'],
  },
  {
    ...each('wordWrap overflowWrap', ['break-word', 'normal']),
    ...each('overflow overflowX overflowBlock', ['hidden', 'auto']),
    whiteSpace: ['pre', 'normal', 'pre-line'],
    textWrap: ['nowrap', 'balance'],
    pageBreakBefore: ['always', 'avoid'],
    breakBefore: ['column', 'auto'],
  },
];

/** Declarations that any block may hold, whatever its family. */
export const WILDCARDS = {
  all: ['unset', 'initial', 'revert'],
  direction: ['ltr', 'rtl'],
  writingMode: ['vertical-lr', 'horizontal-tb'],
};

export const CONDITIONS = [
  '@media (min-width: 600px)',
  '@media (min-width: 1000px)',
  '@media (max-width: 999px)',
  '@supports (display: grid)',
  '@supports not (display: grid)',
  '@container (min-width: 300px)',
  '@container (max-width: 500px)',
];

/** One width in each range that the conditions tell apart. Containers are half as wide. */
export const WIDTHS = [400, 800, 1200];

export const SELECTORS = {
  /** Keep the subject, under any other selector. */
  refining: [
    '&.on',
    '[data-on]',
    ':first-child',
    '&.on, &[data-on]',
    ':last-of-type, [data-on].on',
    '&#hit, &.on',
    ':not(.off)',
    ':not(p, #miss)',
    ':is(.on, #miss)',
    ':is(div, b)',
    ':where(.on, #hit)',
    ':has(> b)',
    ':has(u, .miss)',
    ':nth-child(odd)',
    ':nth-child(1 of .on, p)',
    ':nth-last-child(n of div)',
    '[title="a, & b"]',
    ':where(&)',
    ':is(&.on, &[data-on])',
    ':is(&#hit, section &)',
    '.dark &',
    'main &',
    'body main &, .dark &',
    '#page &',
    ':where(.dark) &',
  ],
  /** Only make sense where `&` is still the bare element. */
  outermost: [
    '&&',
    '&&.on',
    'div&',
    '#hit&',
    'section > div&',
    '$card > &',
    '$card.on &',
    '$a + &',
    ':has(> $icon)',
  ],
  /** Use `&` twice, for two uses of one sheet element. */
  peers: ['& + &', '& ~ &', '&.on + &'],
  /** Move the subject to an element that has no declarations of its own. */
  others: ['> b', '& > *', 'u', '& b, & u', '> b > u', '& + i', ':where(&) > b', '& > $icon'],
  pseudoElements: ['::before', '::after', '&:before', '&::before, &::after', '&, &::after'],
};

export const VARIANTS = {
  size: ['sm', 'md', 'lg'],
  tone: ['calm', 'loud'],
  open: [true, false],
  gap: [0, 1.5],
};

export const TERMS = {
  size: ['sm', 'md', 'lg', 'sm|md', '!sm', '!sm|lg'],
  tone: ['calm', 'loud', '!loud'],
  open: ['true', 'false'],
  gap: ['0', '1.5', '0|1.5'],
};
