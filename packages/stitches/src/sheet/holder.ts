import { insertRule, isPortable } from '@atomsheet/core/target';
import { type Entry, isBlock, isForeign, RANKS } from './ranks';
import { entriesIn, printEntries, readSections, type Section } from './text';

/** A style element that keeps its entries in order. */
export interface Holder {
  readonly element: HTMLStyleElement;
  /** Whether the browser still has the style sheet that the entries went into. */
  isIntact(): boolean;
  add(entry: Entry): void;
  remove(block: Entry): void;
}

/** A browser reads all of an element's text again, so past this many entries writes are batched. */
const MAX_EAGER_WRITES = 100;

function deleteRules(sheet: CSSStyleSheet | null, sections: Section[], section: Section): void {
  const index = sections.indexOf(section);
  const start = sections.slice(0, index).reduce((sum, { size }) => sum + size, 0);
  for (let left = section.size; left--;) sheet?.deleteRule(start + left);
  sections.splice(index, 1);
}

/** Takes the ranked sections out of an element, from one of them on, and gives their entries. */
function takeSections(element: HTMLStyleElement, sections: Section[], from: number): Entry[] {
  const taken = sections.slice(from).filter(({ rank }) => !isForeign(rank));
  for (const section of taken) deleteRules(element.sheet, sections, section);
  return taken.flatMap(entriesIn);
}

/** Takes its entries from a served element. The element stays, since React may own it. */
export function drain(element: HTMLStyleElement): Entry[] {
  const sections = readSections(element);
  const entries = takeSections(element, sections, 0);
  if (isPortable(element)) element.textContent = sections.map(({ css }) => css).join('\n');
  return entries;
}

/** Takes over an element. `onServed` gets each entry that it has already. */
export function createHolder(element: HTMLStyleElement, onServed: (entry: Entry) => void): Holder {
  const needsText = isPortable(element);
  let { sheet } = element;
  let sections = readSections(element);
  let isWriteDue = false;

  // The text of several instances may follow one another, and becomes one sheet.
  const end = sections.findIndex(({ rank }) => rank === RANKS.after);
  const strays = end < 0 ? [] : takeSections(element, sections, end);
  const entries = new Map(sections.flatMap(entriesIn).map((entry) => [entry.css, entry]));

  function write(): void {
    isWriteDue = false;
    element.textContent = printEntries([...entries.values()]);
    sheet = element.sheet;
    sections = readSections(element);
  }

  function insert({ rank, css }: Entry): void {
    const next = sections.findLastIndex((each) => each.rank <= rank) + 1;
    let index = 0;
    for (let each = 0; each < next; each++) index += sections[each]!.size;

    let section = sections[next - 1];
    if (section?.rank !== rank || isBlock(rank)) {
      sections.splice(next, 0, (section = { rank, css, size: 0 }));
    }
    for (const line of css.split('\n')) {
      if (!insertRule(element, line, index)) continue;
      index++;
      section.size++;
    }
  }

  function add(entry: Entry): void {
    if (entries.has(entry.css)) return;
    entries.set(entry.css, entry);
    if (!sheet || (needsText && entries.size <= MAX_EAGER_WRITES)) return write();
    insert(entry);
    if (needsText && !isWriteDue) {
      isWriteDue = true;
      queueMicrotask(write);
    }
  }

  function remove({ css }: Entry): void {
    if (!entries.delete(css)) return;
    if (!sheet || needsText) return write();
    const section = sections.find((each) => each.css === css);
    if (section) deleteRules(sheet, sections, section);
  }

  strays.forEach(add);
  entries.forEach(onServed);
  return { element, isIntact: () => element.sheet === sheet, add, remove };
}
