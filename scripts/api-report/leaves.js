// Which of the shapes that are plain words include which others.

const NODES = ['string', 'number', 'bigint', 'boolean', 'null', 'undefined', 'ReactElement'];
const PRIMITIVES = ['string', 'number', 'bigint', 'boolean', 'symbol', 'null', 'undefined', 'void'];

/** The primitive type of a literal or a template. Any other word stands for itself. */
function kindOf(leaf) {
  if (/^['`]/.test(leaf) || leaf === '(keywords)') return 'string';
  if (/^-?\d/.test(leaf)) return 'number';
  return leaf === 'true' || leaf === 'false' ? 'boolean' : leaf;
}

const isLiteral = (shape) => typeof shape === 'string' && kindOf(shape) !== shape;

function matchesTemplate(template, leaf) {
  const texts = template.slice(1, -1).split('${}');
  const pattern = texts.map((text) => text.replace(/\W/g, '\\$&')).join('.*');
  return new RegExp(`^['\`]${pattern}['\`]$`).test(leaf);
}

/** Whether every value of the shape `narrow` is one of `wide`, which is a word. */
function includes(wide, narrow, bases) {
  if (wide === narrow || wide === 'unknown' || wide === 'any' || narrow === 'never') return true;
  if (typeof narrow !== 'string') return wide === 'object' || wide === narrow['(is)'];

  const kind = kindOf(narrow);
  if (wide === 'object') return ![...PRIMITIVES, 'unknown'].includes(kind);
  if (wide === 'void') return narrow === 'undefined';
  if (wide === 'ReactNode') return NODES.includes(kind);
  if (wide === 'ElementType' || wide === '(keywords)') return narrow.startsWith("'");
  if (wide.startsWith('`')) return matchesTemplate(wide, narrow);
  return wide === kind || !!bases[narrow]?.includes(wide);
}

module.exports = { includes, isLiteral, kindOf };
