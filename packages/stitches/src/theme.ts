import { hash } from '@atomsheet/core/common';
import { parseBody } from '@atomsheet/core/parser';
import { print, readTokens } from '@atomsheet/core/syntax';
import { type Config, dashed, type Scales } from './config';
import { leniently } from './lenient';
import { type Output, RANKS } from './output';
import { withoutSemicolon, withVariables } from './values';

class Token {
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
  const className = name || `${dashed(prefix)}t-${hash(JSON.stringify(scales))}`;
  const tokens = Object.entries(scales).map(([scale, values]) => {
    const entries = Object.entries(values ?? {}).map(([token, value]) => {
      const text = withVariables(String(value), prefix, scale);
      return [token, new Token(token, text, scale, prefix)] as const;
    });
    return [scale, Object.fromEntries(entries)] as const;
  });

  function printTheme(): string {
    const selector = print(
      readTokens(`${isRoot ? ':root,' : ''}.${className}`, 'theme name', ['createTheme()']),
    );
    const texts = tokens.flatMap(([scale, values]) =>
      Object.values(values).flatMap(({ variable, value }) =>
        leniently(() => [parseBody(variable, [withoutSemicolon(value)], [className, scale]).text]),
      ),
    );
    return texts.length ? `${selector}{${texts.join(';')}}` : '';
  }

  let css: string | undefined;
  function use(): string {
    output.addPlain((css ??= printTheme()), RANKS.theme);
    return className;
  }

  const theme = { ...Object.fromEntries(tokens), selector: `.${className}`, toString: use };
  return Object.defineProperty(theme, 'className', { get: use, enumerable: true });
}
