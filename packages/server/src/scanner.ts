import { createOpenElements } from './open-elements';
import { createTokenizer, holdsText, type Tag } from './tokenizer';

/**
 * Gives the HTML to put in front of a tag. With `isSealed`, the tag is inside an element that can
 * hold no style element, and the HTML goes in front of that element.
 */
type BeforeTag = (tag: Tag, isSealed: boolean) => string;

/**
 * Reads HTML in pieces of any size, and lets `beforeTag` add to it wherever a style element can
 * stand. Only an unfinished tag or sealed element is held back, until its end or the last piece.
 */
export function createScanner(beforeTag: BeforeTag): (piece: string, isLast?: boolean) => string {
  const elements = createOpenElements();
  let ready = '';
  let held = '';

  function pass(text: string): void {
    held += text;
    if (elements.current().isSealed) return;
    ready += held;
    held = '';
  }

  const tokenize = createTokenizer({
    text: pass,
    tag(tag) {
      const { name, namespace, templateDepth, isSealed } = elements.current();
      const endsText = namespace === 'html' && holdsText(name);
      if (!endsText && !templateDepth) ready += beforeTag(tag, isSealed);
      elements.read(tag);
      pass(tag.text);
    },
    isForeign: () => elements.current().namespace !== 'html',
  });

  return (piece, isLast) => {
    tokenize(piece, isLast);
    const html = isLast ? ready + held : ready;
    ready = '';
    return html;
  };
}
