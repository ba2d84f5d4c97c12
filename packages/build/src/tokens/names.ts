/** The lower-case words of a name: `fontSize`, `font-size` and `Font Size` have the same. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  return spaced.match(/\p{L}+|\d+/gu) ?? [];
}

function spellPart(part: string): string {
  const words = part
    .normalize('NFC')
    .replace(/^-(?=\d)/, 'minus-')
    .match(/[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*/gu);
  return (words ?? [...part].map((each) => `u${each.codePointAt(0)!.toString(16)}`)).join('-');
}

/** A path as the name of a token, a mixin or a theme. */
export function spell(path: readonly string[]): string {
  const parts = path.filter((key) => key !== '$root').flatMap((key) => key.split(/[./]/));
  return parts.map(spellPart).filter(Boolean).join('.') || 'root';
}

export interface Appearance {
  readonly scheme?: 'light' | 'dark';
  readonly contrast?: 'high';
}

/** What the name of a theme plainly says about it. */
export function appearanceOf(name: string): Appearance {
  const words = wordsOf(name);
  const [scheme, other] = (['light', 'dark'] as const).filter((each) => words.includes(each));
  const isStark = /\b(?:hc|high ?contrast|contrast high)\b/.test(words.join(' '));
  return { ...(scheme && !other && { scheme }), ...(isStark && { contrast: 'high' }) };
}
