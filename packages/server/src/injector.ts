import type { Engine } from '@atomsheet/core';
import { atomNamesIn, stateOf, takeSupplied } from '@atomsheet/core/internal';
import { createScanner } from './scanner';
import { globalTag, nonceAttributeOf, orderedTag, rulesTag } from './tags';
import { MOVE_TO_HEAD, MOVE_TO_ORDERED, sentOf, takeUnsent } from './unsent';

/** The hidden wrappers in which React sends the content of a late Suspense boundary. */
const LATE_CONTENT =
  /^<(?:table hidden>|(?:(?:div|table) hidden|(?:svg|math) aria-hidden)[^>]* id="[^"]*S:[\da-f]+")/;

/** Adds an engine's new rules to UTF-8 HTML. Call it with each chunk, and then with none. */
export function createInjector(engine: Engine): (chunk?: Uint8Array) => Uint8Array {
  const { store } = stateOf(engine);
  const scriptOf = (code: string): string => `<script${nonceAttributeOf(engine)}>${code}</script>`;
  const mover = scriptOf(MOVE_TO_HEAD);
  let isInHead = false;

  /** `isAmongContent`: the tags would count as children of the page's own elements. */
  function flush(isAmongContent: boolean): string {
    const { ordered, blocks, rules } = takeUnsent(engine);
    return (
      (ordered && orderedTag(engine, ordered) + (isInHead ? '' : scriptOf(MOVE_TO_ORDERED))) +
      blocks.map((block) => globalTag(engine, block) + (isInHead ? '' : mover)).join('') +
      (rules.length ? rulesTag(engine, rules) + (isAmongContent ? mover : '') : '')
    );
  }

  const scan = createScanner(({ name, text }, isSealed) => {
    if (name === 'head' && !isSealed) isInHead = true;
    const endsHead = name === '/head' || (name === 'body' && isInHead);
    if (!isSealed && (endsHead || name === '/body' || LATE_CONTENT.test(text))) {
      const html = flush(false);
      isInHead = false;
      return html;
    }
    // The head had no room for these: it left before the page was rendered, or there is none.
    const atoms = name !== 'html' && atomNamesIn(text);
    if (!atoms) return '';
    takeSupplied(stateOf(engine));
    const sent = sentOf(engine);
    const isWaiting = (atom: string): boolean => !sent.has(atom) && store.rules.has(atom);
    return atoms.some(isWaiting) ? flush(!isInHead) : '';
  });

  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const encoder = new TextEncoder();
  return (chunk) =>
    encoder.encode(
      chunk
        ? scan(decoder.decode(chunk, { stream: true }))
        : scan(decoder.decode(), true) + flush(false),
    );
}
