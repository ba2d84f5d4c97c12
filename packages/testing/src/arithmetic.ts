import { keywordOf, type Token } from '@atomsheet/core/syntax';
import { withoutSpaces } from './statements';

export interface Quantity {
  readonly amount: number;
  readonly unit: string;
}

/** The number at the start of a number token. */
const AMOUNT = /^[+-]?[\d.]+(e[+-]?\d+)?/;

function combine(left: Quantity, operator: string, right: Quantity): Quantity | undefined {
  const { amount, unit } = left;
  if (operator === '+' && unit === right.unit) return { amount: amount + right.amount, unit };
  if (operator === '-' && unit === right.unit) return { amount: amount - right.amount, unit };
  if (operator === '/' && !right.unit) return { amount: amount / right.amount, unit };
  if (operator !== '*' || (unit && right.unit)) return undefined;
  return { amount: amount * right.amount, unit: unit || right.unit };
}

/** Works out an expression from the operator that binds last. */
function calculate(words: readonly Token[]): Quantity | undefined {
  if (words.length === 1) return quantityOf(words[0]!);
  const lastSum = words.findLastIndex(({ text }) => text === '+' || text === '-');
  const index = lastSum < 0 ? words.length - 2 : lastSum;
  if (index < 1) return undefined;

  const left = calculate(words.slice(0, index));
  const right = calculate(words.slice(index + 1));
  return left && right && combine(left, words[index]!.text, right);
}

/** What a number or a `calc()` comes to, if one unit can express that. */
export function quantityOf(token: Token): Quantity | undefined {
  const text = keywordOf(token);
  if (text === 'calc(' || text === '(') return calculate(withoutSpaces(token.children!));
  if (token.type !== 'number') return undefined;
  return { amount: parseFloat(text), unit: text.replace(AMOUNT, '') };
}

/** Puts its result in place of each `calc()` that has one, such as that of a negated token. */
export function simplify(tokens: readonly Token[]): Token[] {
  return tokens.map((token) => {
    const result = keywordOf(token) === 'calc(' && quantityOf(token);
    if (result && Number.isFinite(result.amount)) {
      return { type: 'number', text: Number(result.amount.toPrecision(6)) + result.unit };
    }
    return token.children ? { ...token, children: simplify(token.children) } : token;
  });
}
