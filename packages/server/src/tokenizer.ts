// The tokenizer of the HTML Standard, cut down to where tags start and end.

export interface Tag {
  /** In lower case. That of an end tag starts with `/`. */
  readonly name: string;
  readonly text: string;
  readonly isSelfClosing: boolean;
}

/** Takes all of the HTML in order, and answers what only the tree can tell. */
export interface TokenReader {
  /** Takes anything that is no tag. */
  text(text: string): void;
  tag(tag: Tag): void;
  /** Whether the innermost open element is one of SVG or MathML. */
  isForeign(): boolean;
}

interface State {
  /** Finds what ends the state. Its group matches a short tail that only more input can decide. */
  readonly until: RegExp;
  /** Gives nothing at the end of a tag. */
  next(found: string, reader: TokenReader): State | undefined;
  readonly isInTag?: boolean;
}

const DATA: State = {
  until: /(<\/?$|<![^>]{0,6}$)|<\/?[a-z]|<!(?:---?>|--|\[CDATA\[)?|<[/?]/gi,
  next(found, reader) {
    if (/[a-z]$/i.test(found)) return TAG_NAME;
    if (found.endsWith('>')) return DATA;
    if (found === '<!--') return COMMENT;
    return found === '<![CDATA[' && reader.isForeign() ? CDATA : BOGUS_COMMENT;
  },
};

const COMMENT: State = { until: /(-[-!]{0,2}$)|--!?>/g, next: () => DATA };
const CDATA: State = { until: /(]]?$)|]]>/g, next: () => DATA };

/** A doctype ends in the same way. */
const BOGUS_COMMENT: State = { until: />/g, next: () => DATA };

function inTag(until: RegExp, next: (found: string) => State): State {
  return { until, next: (found) => (found === '>' ? undefined : next(found)), isInTag: true };
}

const TAG_NAME = inTag(/[\t\n\f\r />]/g, () => BEFORE_ATTRIBUTE);
const BEFORE_ATTRIBUTE = inTag(/[^\t\n\f\r /]/g, () => ATTRIBUTE_NAME);
const ATTRIBUTE_NAME: State = inTag(/="[^"]*"|[/=>]/g, (found) =>
  found === '=' ? BEFORE_VALUE : BEFORE_ATTRIBUTE,
);
const BEFORE_VALUE = inTag(/[^\t\n\f\r ]/g, (found) => QUOTED[found] ?? UNQUOTED);
const UNQUOTED = inTag(/[\t\n\f\r >]/g, () => BEFORE_ATTRIBUTE);
const QUOTED: Record<string, State> = {
  '"': inTag(/"/g, () => BEFORE_ATTRIBUTE),
  "'": inTag(/'/g, () => BEFORE_ATTRIBUTE),
};

function inText(endings: string, next: State['next']): State {
  return { until: new RegExp(`([<-][^>]{0,10}$)|${endings}`, 'gi'), next };
}

const NAME_END = '(?=[\\t\\n\\f\\r />])';

// In a script, `<!--` and then `<script>` make the next `</script>` plain text, until a `-->`.
const SCRIPT: State = inText(`<!(?=--)|</script${NAME_END}`, (found) =>
  found === '<!' ? ESCAPED_SCRIPT : TAG_NAME,
);
const ESCAPED_SCRIPT: State = inText(`-->|</?script${NAME_END}`, (found) => {
  if (found === '-->') return SCRIPT;
  return found.startsWith('</') ? TAG_NAME : DOUBLE_ESCAPED_SCRIPT;
});
const DOUBLE_ESCAPED_SCRIPT = inText(`-->|</script${NAME_END}`, (found) =>
  found === '-->' ? SCRIPT : ESCAPED_SCRIPT,
);

/** Nothing ends it. */
const PLAINTEXT: State = { until: /(?!)/g, next: () => PLAINTEXT };

const RAW_TEXT = ['style', 'textarea', 'title', 'xmp', 'iframe', 'noembed', 'noframes', 'noscript'];

/** The HTML elements whose content is not markup. */
const CONTENT = new Map<string, State>([
  ['script', SCRIPT],
  ['plaintext', PLAINTEXT],
  ...RAW_TEXT.map((name) => [name, inText(`</${name}${NAME_END}`, () => TAG_NAME)] as const),
]);

/** Whether the tokenizer reads the content of an HTML element as text. */
export function holdsText(name: string): boolean {
  return CONTENT.has(name);
}

const ATTRIBUTE =
  /([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r >]*)))?/g;

/** The value of an attribute as it is written, if the tag has it. */
export function attributeOf({ name, text }: Tag, wanted: string): string | undefined {
  for (const [, key, double, single, bare] of text.slice(name.length + 1).matchAll(ATTRIBUTE)) {
    if (key!.toLowerCase() === wanted) return double ?? single ?? bare ?? '';
  }
  return undefined;
}

/**
 * Reads HTML in pieces of any size. It keeps its state between them, and reads no more than a few
 * characters twice. After the last piece, whatever is unfinished counts as text.
 */
export function createTokenizer(reader: TokenReader): (piece: string, isLast?: boolean) => void {
  let state = DATA;
  let undecided = '';
  /** What earlier pieces had of the current tag. */
  let tagStart = '';

  function finishTag(text: string): State {
    const name = /^<(.[^\t\n\f\r />]*)/.exec(text)![1]!.toLowerCase();
    reader.tag({ name, text, isSelfClosing: state !== UNQUOTED && text.endsWith('/>') });
    return (!reader.isForeign() && CONTENT.get(name)) || DATA;
  }

  return (piece, isLast) => {
    const html = undecided + piece;
    let handed = 0;
    let position = 0;
    const takeUpTo = (end: number): string => html.slice(handed, (handed = end));

    for (;;) {
      state.until.lastIndex = position;
      const match = state.until.exec(html);
      if (!match || match[1]) {
        position = match?.index ?? html.length;
        break;
      }
      position = match.index + match[0].length;
      const next = state.next(match[0], reader);
      if (next) {
        if (next.isInTag && !state.isInTag) reader.text(takeUpTo(match.index));
        state = next;
      } else {
        state = finishTag(tagStart + takeUpTo(position));
        tagStart = '';
      }
    }

    undecided = html.slice(position);
    if (state.isInTag) tagStart += takeUpTo(position);
    else reader.text(takeUpTo(position));
    if (isLast) reader.text(tagStart + undecided);
  };
}
