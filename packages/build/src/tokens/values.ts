import { ALIAS, literalOf, targetOf } from './aliases';
import { type Quantity, readArithmetic, withoutUnit, withUnit } from './arithmetic';
import { printColor, round, withAlpha } from './colors';
import { COMPOSITES, type Writer } from './composites';
import { isObject, type Json } from './json';
import { idOf, show, TokenError } from './report';
import { LENGTHS, type Scale, weightOf } from './scales';
import { printFamilies, quoteText, withoutTokens } from './text';
import type { Token, Tree } from './tree';

/** Another token, as a value sees it. */
export interface Referred extends Quantity {
  readonly scale: Scale;
}

export interface Surroundings {
  readonly tree: Tree;
  refer(token: Token): Referred;
  warn(message: string): void;
  /** Called when a quantity is written with a unit. */
  noteUnit(): void;
}

const UNITLESS: readonly Scale[] = ['numbers', 'opacities', 'zIndices', 'fontWeights'];

export const isQuantity = (scale: Scale): boolean =>
  [...LENGTHS, ...UNITLESS, 'lineHeights', 'durations'].includes(scale);

/** What design tools leave unsaid about a number, given its scale and its size. */
function unitOf(scale: Scale, size: number): string {
  if (scale === 'lineHeights') return size > 4 ? 'px' : '';
  if (scale === 'opacities') return size > 1 ? '%' : '';
  return scale === 'durations' ? 'ms' : LENGTHS.includes(scale) ? 'px' : '';
}

/** Writes the values of one token as CSS, with references for its aliases. */
export function createWriter({ tree, refer, warn, noteUnit }: Surroundings): Writer {
  const literal = (value: Json | undefined): Json => literalOf(value, tree);
  const writer: Writer = { write, literal, warn };
  let depth = 0;

  /** Some tools write numbers in quotes. */
  function numberAt(value: Json | undefined): Json {
    const found = literal(value);
    return typeof found === 'string' && /^-?\d*\.?\d+$/.test(found) ? Number(found) : found;
  }

  function finish(quantity: Quantity, unit: string): string {
    if (quantity.hasUnit || unit) noteUnit();
    return withUnit(quantity, unit);
  }

  function operandOf(alias: string): Quantity {
    const { token, part } = targetOf(alias, tree)!;
    if (part.length) return readArithmetic(write(alias, 'numbers'), '', operandOf)[0]!;
    const referred = refer(token);
    if (isQuantity(referred.scale) || referred.scale === 'other') return referred;
    const text = referred.scale === 'strings' ? String(literal(alias)) : '';
    if (/^-?[\d.]+$/.test(text)) return { text, hasUnit: false };
    throw new TokenError(`${alias} is one of the ${referred.scale}. Name a number or a length.`);
  }

  function writeQuantity(value: Json, scale: Scale): string {
    if (typeof value === 'boolean' && scale === 'numbers') return String(+value);
    if (isObject(value) && 'value' in value) {
      const [amount, unit] = [numberAt(value.value), literal(value.unit) ?? ''];
      if (typeof amount !== 'number' || !/^(?:[a-z]*|%)$/i.test(String(unit)))
        throw new TokenError(`Expected { "value": 4, "unit": "px" }, not ${show(value)}.`);
      return writeQuantity(`${round(amount)}${unit}`, scale);
    }
    if (typeof value === 'object' || typeof value === 'boolean')
      throw new TokenError(`${show(value)} is no number or length. Write one, such as "4px".`);

    const text = typeof value === 'number' ? String(round(value)) : value.trim();
    if (scale === 'fontSizes' && /^[\d.]+$/.test(text) && +text > 0 && +text < 5) {
      writer.warn(`A bare number is read as pixels. If it means rem, write "${text}rem".`);
    }
    if (scale === 'fontWeights' && !text.includes('{')) {
      const weight = weightOf(text);
      if (weight) return String(weight);
      throw new TokenError(`The weight ${show(value)} is unknown. Use a number from 1 to 1000.`);
    }
    if (/^-?[\d.]+%$/.test(text) && (scale === 'lineHeights' || scale === 'letterSpacings'))
      return round(parseFloat(text) / 100) + (scale === 'lineHeights' ? '' : 'em');
    if (/^[\d.]+[ds]p$/.test(text)) return `${parseFloat(text)}px`;
    if (/^auto$/i.test(text)) return scale === 'lineHeights' ? 'normal' : 'auto';
    if (/^(?:normal|none|inherit|(?:min|max|fit)-content|thin|medium|thick)$/.test(text))
      return text;
    if (/\b(?:var|env)\(/.test(text)) return writeCss(text);

    const unit = unitOf(scale, parseFloat(text));
    return readArithmetic(text, unit, operandOf)
      .map((each) => finish(each, unit))
      .join(' ');
  }

  /** CSS as it is written, but for the aliases in it. */
  function writeCss(text: string): string {
    const parts = text.split(ALIAS);
    const plain = withoutTokens(parts.map((each, at) => (at % 2 ? '\0' : each)).join(''));
    let at = -1;
    return plain.replace(/\0([a-z%]*)/g, (_, unit: string) => {
      const alias = `{${parts[(at += 2)]}}`;
      return write(alias + unit, unit ? 'numbers' : 'other');
    });
  }

  function writeColor(value: Json): string {
    if (isObject(value)) {
      const parts = Object.entries(value).map(([key, each]) => {
        const part = numberAt(each);
        return [key, Array.isArray(part) ? part.map(numberAt) : part];
      });
      return printColor(Object.fromEntries(parts));
    }
    const text = typeof value === 'string' ? value.trim() : '';
    if (!/^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|[a-z-]+\(.*\))$/is.test(text))
      throw new TokenError(`${show(value)} is no colour. Write one, such as "#0066cc".`);
    return writeCss(text).replace(
      /\brgba?\(\s*(\$colors\$[^\s,]+|#[\da-f]+)\s*,\s*([^,()]+)\)/gi,
      (_, color: string, alpha: string) => withAlpha(color, alpha.trim()),
    );
  }

  /** A string keeps braces that name no token. */
  function writeText(text: string): string {
    return text.replace(ALIAS, (alias, id: string) => {
      if (!tree.tokens.has(id.replace(/\.value$/, ''))) return alias;
      refer(targetOf(alias, tree)!.token);
      return writeText(String(literal(alias)));
    });
  }

  function writeAlias(value: Json, token: Token, scale: Scale): string {
    const referred = refer(token);
    if (isQuantity(scale) && (isQuantity(referred.scale) || referred.scale === 'other')) {
      const isBare = UNITLESS.includes(scale) && scale !== 'numbers';
      const isStripped = isBare && LENGTHS.includes(referred.scale);
      const quantity = isStripped ? { text: withoutUnit(referred), hasUnit: false } : referred;
      return finish(quantity, unitOf(scale, Number(literal(value))));
    }
    const isLoose = [scale, referred.scale].includes('other') && referred.scale !== 'typography';
    if (referred.scale === scale || isLoose) return referred.text;
    if (referred.scale === 'strings')
      return scale === 'fonts' ? referred.text : write(literal(value), scale);
    throw new TokenError(
      `Its alias {${idOf(token)}} is one of the ${referred.scale}. Name one of the ${scale}.`,
    );
  }

  function writeLiteral(value: Json, scale: Scale): string {
    if (value === null) throw new TokenError('It has no value. Give it one.');
    if (isQuantity(scale)) return writeQuantity(value, scale);
    if (scale === 'colors') return writeColor(value);
    if (Array.isArray(value)) {
      if (scale !== 'easings') return value.map((each) => write(each, scale)).join(', ') || 'none';
      if (value.length !== 4) throw new TokenError(`A curve has four numbers, not ${show(value)}.`);
      return `cubic-bezier(${value.map((each) => write(each, 'numbers')).join(', ')})`;
    }
    if (isObject(value)) {
      const print = COMPOSITES[scale];
      if (print) return print(value, writer);
      throw new TokenError(`${show(value)} does not fit its type. Check its "$type".`);
    }
    const text = String(value);
    if (scale === 'fonts') return printFamilies(text, (alias) => write(alias, scale));
    if (scale === 'strings') return quoteText(writeText(text));
    if (scale === 'assets') return `url(${quoteText(writeText(text))})`;
    return writeCss(text);
  }

  function write(value: Json | undefined, scale: Scale): string {
    if (++depth > 100) throw new TokenError('Its value contains itself. Remove that alias.');
    const target = targetOf(value, tree);
    const css =
      target && !target.part.length
        ? writeAlias(value!, target.token, scale)
        : writeLiteral(literal(value), scale);
    depth--;
    return css;
  }
  return writer;
}
