import { abridge, type Path } from '../error';
import type { Declaration } from '../model/declaration';
import { splitDeclarations } from '../syntax/text';
import { hyphenate } from './declaration';
import { isColorKeyword, isElementName } from './known-names';

// Development warns of input that is valid, but is dead CSS or is likely a slip.

/** Past this many, the warnings have made their point. */
const MAX_WARNINGS = 200;

const given = /* @__PURE__ */ new Set<string>();

function warn(input: string, path: Path, problem: string): void {
  const place = path.length ? ` in ${path.join(' > ')}` : '';
  const message = `Atomsheet: "${abridge(input)}"${place} ${problem}`;
  if (given.has(message) || given.size >= MAX_WARNINGS) return;
  given.add(message);
  console.warn(message);
}

export function warnOfCssAsClasses(classes: readonly string[], path: Path): void {
  const text = classes.find((each) => /:\s|;(?:\s|$)/.test(each))?.trim();
  if (text)
    warn(text, path, 'is read as class names. For CSS text, use the css tag of atomsheet/text.');
}

/** A custom element has a hyphen, so only a plain word can be known to match nothing. */
function isNoElement(key: string): boolean {
  return /^[a-z_]\w*$/i.test(key) && !isElementName(key);
}

function likelyFix(key: string): string {
  if (/^(variants|defaultVariants|compoundVariants)$/.test(key)) {
    return 'Write "@variants" and "@defaults", or import from atomsheet/stitches.';
  }
  if (key === 'base') return 'Put its declarations directly in the element.';
  if (key === 'selectors') return 'Write "@selectors", or put its keys directly in the block.';
  if (key === 'vars') return 'Write "@variables".';
  if (/^_(before|after|placeholder|selection)$/.test(key)) return `Write "::${key.slice(1)}".`;
  if (key[0] === '_') return `Write ":${hyphenate(key.slice(1))}".`;
  return `For a condition of a system write "@${key}", for a class ".${key}", and for a property give text.`;
}

/** Warns of a bare key that no element has as its tag, unless one around it was the mistake. */
export function warnIfNoElement(key: string, path: Path): void {
  // `base` is a tag too, but is never shown.
  const isDead = (each: string): boolean => each === 'base' || isNoElement(each.trim());
  if (isDead(key) && !path.slice(1).some(isDead)) {
    warn(key, path, `is read as a selector, and matches nothing. ${likelyFix(key.trim())}`);
  }
}

/** A browser is asked. A server knows only that most words are no colours. */
function isRejected(property: string, value: string): boolean {
  // Those with a vendor are meant for some browsers only.
  if (property[0] === '-' || /-(webkit|moz|ms)-/.test(value)) return false;
  const isBrowser = globalThis.CSS?.supports?.('color', 'no-colour') === false;
  if (isBrowser) return !CSS.supports(property, value);
  return /^(\w+-)*color$/.test(property) && /^[a-z]+$/i.test(value) && !isColorKeyword(value);
}

const checked = /* @__PURE__ */ new WeakSet<Declaration>();

/** Warns of a declaration if neither its value nor a fallback is one that the browser takes. */
export function warnIfRejected(declaration: Declaration, path: Path): void {
  const { property, text, conditions } = declaration;
  if (checked.has(declaration) || conditions.some((each) => each.startsWith('@supports'))) return;
  checked.add(declaration);

  const all = splitDeclarations(text);
  if (all.some(({ name, value }) => value.includes('$') || !isRejected(name, value))) return;
  const { value } = all.at(-1)!;
  const isKnown = globalThis.CSS?.supports?.(property, 'inherit') ?? true;
  const fix = !isKnown
    ? 'Check the name of the property, unless it is meant for other browsers.'
    : /^([a-z][\w.-]*|[\d.]+)$/i.test(value)
      ? `If it is a token, write "$${value}".`
      : 'Check its spelling and units, or list a fallback before it.';
  warn(`${property}: ${value}`, path, `is not CSS that this browser takes. ${fix}`);
}
