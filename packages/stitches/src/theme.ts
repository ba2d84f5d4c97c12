import { hash } from '@atomsheet/core/common';
import { parseBody } from '@atomsheet/core/parser';
import { charge, createBudget, stringOf } from './budget';
import { textOf } from './composer';
import { type Config, dashed, type Scales } from './config';
import { leniently } from './lenient';
import type { Output } from './output';
import { printThemeSelector } from './selectors';
import { RANKS } from './sheet/ranks';
import { withoutSemicolon, withVariables } from './values';

class ThemeToken {
  constructor(
    readonly token: string,
    readonly value: string,
    readonly scale: string,
    readonly prefix: string,
  ) {}

  get variable(): string {
    return `--${dashed(this.prefix)}${dashed(this.scale)}${this.token}`;
  }

  get computedValue(): string {
    return `var(${this.variable})`;
  }

  toString(): string {
    return this.computedValue;
  }
}

interface ThemeSource {
  readonly name: string | undefined;
  readonly scales: Scales;
  /** The theme of the configuration, which also applies to the whole document. */
  readonly isRoot?: boolean;
}

/** A theme's CSS is added when its class name is read. */
export function createTheme(
  { name, scales, isRoot }: ThemeSource,
  { prefix }: Config,
  output: Output,
): { toString(): string } {
  const className = name || `${dashed(prefix)}t-${hash(textOf(scales, 'createTheme()'))}`;
  const budget = createBudget(className);
  const declared: ThemeToken[] = [];

  function createToken(scale: string, token: string, value: unknown): ThemeToken {
    const written = stringOf(value, budget);
    charge(budget, 1, prefix.length + scale.length + token.length + written.length);
    const [text] = leniently(() => [withVariables(written, prefix, scale, [className, scale])]);
    const created = new ThemeToken(token, text ?? written, scale, prefix);
    charge(budget, 0, Math.max(created.value.length - written.length, 0));
    if (text !== undefined) declared.push(created);
    return created;
  }

  const tokens = Object.entries(scales).map(([scale, values]) => {
    const entries = Object.entries(values ?? {}).map(
      ([token, value]) => [token, createToken(scale, token, value)] as const,
    );
    return [scale, Object.fromEntries(entries)] as const;
  });

  function printTheme(): string {
    const own = leniently(() => [printThemeSelector(className, ['createTheme()'])]);
    const selector = (isRoot ? [':root', ...own] : own).join();
    const texts = declared.flatMap(({ variable, value, scale }) =>
      leniently(() => [parseBody(variable, [withoutSemicolon(value)], [className, scale]).text]),
    );
    return selector && texts.length ? `${selector}{${texts.join(';')}}` : '';
  }

  let css: string | undefined;
  function use(): string {
    output.addPlain((css ??= printTheme()), RANKS.theme);
    return className;
  }

  const theme = { ...Object.fromEntries(tokens), selector: `.${className}`, toString: use };
  return Object.defineProperty(theme, 'className', { get: use, enumerable: true });
}
