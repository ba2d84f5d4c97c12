import { parseBody } from '@atomsheet/core/parser';
import { keywordOf } from '@atomsheet/core/syntax';

/** In any case these are CSS. Another word with a capital is a key in camel case, or a util. */
const ONE_WORD_PROPERTY =
  /^(?:all|animation|appearance|background|border|bottom|caret|clear|clip|color|columns|contain|container|content|cursor|direction|display|fill|filter|flex|float|font|gap|grid|height|hyphens|inset|isolation|left|margin|marker|mask|offset|opacity|order|orphans|outline|overflow|padding|perspective|position|quotes|resize|right|rotate|scale|src|stroke|syntax|inherits|top|transform|transition|translate|visibility|widows|width|zoom)$/i;

/** The pseudo-classes that `utilities()` takes as prefixes. */
export const PSEUDO_CLASS =
  /^(?:hover|active|focus(?:-visible|-within)?|visited|(?:any-)?link|target|(?:dis|en)abled|checked|indeterminate|default|required|optional|(?:user-)?(?:in)?valid|in-range|out-of-range|read-(?:only|write)|placeholder-shown|autofill|empty|(?:first|last|only)-(?:child|of-type)|(?:popover-)?open|modal|fullscreen|defined)$/;

export const PSEUDO_ELEMENT =
  /^(?:before|after|placeholder|selection|marker|backdrop|first-(?:line|letter)|file-selector-button)$/;

/** The key of an object block for a property as CSS spells it. A util's own spelling stays. */
export function keyOfProperty(written: string): string {
  if (written.startsWith('--') || written.startsWith('$$')) return written;
  if (/^[a-z][a-zA-Z\d]*$/.test(written) && !ONE_WORD_PROPERTY.test(written)) return written;
  const name = keywordOf({ type: 'ident', text: written });
  if (!/^[a-z\d-]+$/.test(name)) return written;
  // Camel case has no way to write any other hyphen.
  if (/-(?![a-z])/.test(name)) return name;
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** Checks a declaration as the parser will. A local token is checked as the variable that it is. */
export function parseDeclaration(name: string, value: string): ReturnType<typeof parseBody> {
  return parseBody(
    keyOfProperty(name.startsWith('$$') ? `--x${name.slice(2).replaceAll('.', '_')}` : name),
    [value],
    [],
  );
}
