import type { Directions } from './sheets';

/** Data from outside cannot hold a symbol, and so cannot pass for checked CSS. A Server Component can send one. */
export const COMPILED = /* @__PURE__ */ Symbol.for('atomsheet.css');

export interface CompiledCss {
  readonly mark: symbol;
  readonly texts: Directions;
  readonly names: string | undefined;
}

/** The value of a compiled `css` prop. */
export function css(texts: Directions, names?: string): CompiledCss {
  return { mark: COMPILED, texts, names };
}
