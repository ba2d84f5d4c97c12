import { show, TokenError } from './report';

/** CSS for a number, which may have a unit. */
export interface Quantity {
  readonly text: string;
  readonly hasUnit: boolean;
}

const PIECE = /\{[^{}]+\}[a-z%]*|(?:\d*\.)?\d+(?:e-?\d+)?[a-z%]*|[a-z]+\(|\S/gi;
const ROUNDING = new Map([
  ['round', 'nearest'],
  ['roundto', 'nearest'],
  ['floor', 'down'],
  ['ceil', 'up'],
]);

export function withUnit({ text, hasUnit }: Quantity, unit: string): string {
  if (hasUnit || !unit) return text;
  return Number.isFinite(+text) ? text + unit : `calc(${text} * 1${unit})`;
}

/** Few browsers divide a length by a length, but all take the angle between two. */
export const withoutUnit = ({ text, hasUnit }: Quantity): string =>
  hasUnit ? `tan(atan2(${text}, 1px))` : text;

/**
 * Reads values such as `{space.sm} * 2 + 1px`, with spaces between them. Design tools mix plain
 * numbers with lengths, and CSS does not, so each operand is given the unit that it needs.
 */
export function readArithmetic(
  source: string,
  unit: string,
  refer: (alias: string) => Quantity,
): Quantity[] {
  const pieces = [...source.matchAll(PIECE)];
  let at = 0;
  const peek = (): string => pieces[at]?.[0] ?? '';
  const take = (piece: string): boolean => peek() === piece && ++at > 0;
  const refuse = (): never => {
    throw new TokenError(`${show(source)} is no number, length or sum. Write one, such as "4px".`);
  };
  if (pieces.length > 500) refuse();

  function alike(all: readonly Quantity[], write: (texts: string[]) => string): Quantity {
    const hasUnit = all.some((each) => each.hasUnit);
    return { text: write(all.map((each) => withUnit(each, hasUnit ? unit || 'px' : ''))), hasUnit };
  }

  function call(name: string): Quantity {
    const all = [sum()];
    while (take(',')) all.push(sum());
    if (!take(')')) refuse();
    if (!name || name === 'calc') return all[1] ? refuse() : all[0]!;
    if (/^(?:min|max|clamp)$/.test(name))
      return alike(all, (each) => `${name}(${each.join(', ')})`);
    const step = { text: String(1 / 10 ** Number(all[1]?.text ?? 0)), hasUnit: false };
    if (!ROUNDING.has(name) || step.text === 'NaN') refuse();
    return alike([all[0]!, step], (each) => `round(${ROUNDING.get(name)}, ${each.join(', ')})`);
  }

  function operand(): Quantity {
    const piece = peek();
    at++;
    if (piece === '-') {
      const { text, hasUnit } = operand();
      return { text: /^[\d.]/.test(text) ? `-${text}` : `calc(${text} * -1)`, hasUnit };
    }
    if (piece.endsWith('(')) return call(piece.slice(0, -1).toLowerCase());
    if (/^\.?\d/.test(piece)) return { text: piece, hasUnit: !Number.isFinite(+piece) };
    const [, alias, suffix] = /^(\{.+\})(.*)$/s.exec(piece) ?? refuse();
    if (!suffix) return refer(alias!);
    return { text: `calc(${withoutUnit(refer(alias!))} * 1${suffix})`, hasUnit: true };
  }

  function power(): Quantity {
    const base = operand();
    if (!take('^')) return base;
    return { text: `pow(${withoutUnit(base)}, ${withoutUnit(power())})`, hasUnit: false };
  }

  function product(): Quantity {
    let left = power();
    for (let sign = peek(); take('*') || take('/'); sign = peek()) {
      const right = power();
      const isFactor = left.hasUnit || sign === '/';
      const text = `calc(${left.text} ${sign} ${isFactor ? withoutUnit(right) : right.text})`;
      left = { text, hasUnit: isFactor ? left.hasUnit : right.hasUnit };
    }
    return left;
  }

  /** In `0 -4px` the sign starts a second value. */
  function startsValue(): boolean {
    const index = pieces[at]?.index ?? 0;
    return /^\s-\S/.test(source.slice(index - 1, index + 2));
  }

  function sum(): Quantity {
    let left = product();
    for (let sign = peek(); !startsValue() && (take('+') || take('-')); sign = peek())
      left = alike([left, product()], ([a, b]) => `calc(${a} ${sign} ${b})`);
    return left;
  }

  const values = [sum()];
  while (peek()) values.push(sum());
  return values;
}
