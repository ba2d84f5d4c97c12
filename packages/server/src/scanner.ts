/** A whole tag, or a whole comment, or a `<` that starts neither. */
const MARKUP =
  /<(\/?)([a-z][^\s/>]*)(?=[\s/>])(?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^>=])*>|<!--(?:-?>|.*?--!?>)|<(?=[^a-z/!]|\/[^a-z]|!-?[^-])/isy;

/** Elements whose content is text up to their end tag. */
const RAW_TEXT = /^(?:script|style|textarea|title|xmp|iframe|noembed|noframes|noscript)$/;

/** Elements in which a style element would be misread or would not apply. */
const SEALED = /^(?:svg|math|select|template)$/;

/** Gives the HTML to put in front of a tag. The name of an end tag starts with `/`. */
type BeforeTag = (name: string, tag: string) => string;

/**
 * Reads HTML in pieces of any size, and lets `beforeTag` add to it wherever a style element can
 * stand. Only an unfinished tag or comment is held back, until the rest of it or the last piece.
 */
export function createScanner(beforeTag: BeforeTag): (piece: string, isLast?: boolean) => string {
  let held = '';
  let rawName = '';
  let sealedDepth = 0;

  function track(isEnd: boolean, name: string, tag: string): void {
    const isEmpty = tag.endsWith('/>') && (sealedDepth > 0 || name === 'svg' || name === 'math');
    if (isEmpty) return;
    if (SEALED.test(name)) sealedDepth = Math.max(0, sealedDepth + (isEnd ? -1 : 1));
    else if (!isEnd && RAW_TEXT.test(name)) rawName = name;
  }

  return (piece, isLast) => {
    const html = held + piece;
    let output = '';
    let copied = 0;
    let position = 0;

    for (;;) {
      if (rawName) {
        const end = new RegExp(`</${rawName}[\\s/>]`, 'gi');
        end.lastIndex = position;
        const found = end.exec(html);
        position = found?.index ?? Math.max(position, html.length - `</${rawName}`.length);
        if (!found) break;
      }

      position = html.indexOf('<', position);
      if (position < 0) position = html.length;
      MARKUP.lastIndex = position;
      const match = MARKUP.exec(html);
      if (!match) break;

      const [tag, slash, tagName] = match;
      if (tagName) {
        const name = tagName.toLowerCase();
        const addition = sealedDepth || rawName ? '' : beforeTag(slash + name, tag);
        if (addition) {
          output += html.slice(copied, position) + addition;
          copied = position;
        }
        rawName = '';
        track(!!slash, name, tag);
      }
      position += tag.length;
    }

    // Raw text may have been cut between the halves of a surrogate pair.
    if (/[\ud800-\udbff]/.test(html[position - 1] ?? '')) position--;
    if (isLast) position = html.length;
    held = html.slice(position);
    return output + html.slice(copied, position);
  };
}
