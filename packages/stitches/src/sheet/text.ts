import { byRank, type Entry, isBlock, isForeign, RANKS } from './ranks';

/** The selector of the rules that tell a client where each rank starts. It matches nothing. */
export const MARKER = '--atomsheet';

const MARKERS = /--atomsheet\{--rank:(\d+)\}/;

/** What stands between two markers. */
export interface Section extends Entry {
  /** How many rules the browser has for it, with its marker. */
  size: number;
}

const markerOf = (rank: number): string => `${MARKER}{--rank:${rank}}`;

export function printEntries(entries: readonly Entry[]): string {
  const lines: string[] = [];
  let last = RANKS.import;
  for (const { rank, css } of entries.toSorted(byRank)) {
    if (rank > RANKS.before && (rank !== last || isBlock(rank))) lines.push(markerOf(rank));
    lines.push(css);
    last = rank;
  }
  if (lines.length && last !== RANKS.after) lines.push(markerOf(RANKS.after));
  return lines.join('\n');
}

/** Reads a style element that holds what `printEntries` gave, any number of times. */
export function readSections({ textContent, sheet }: HTMLStyleElement): Section[] {
  const [lead = '', ...parts] = textContent.split(MARKERS).map((part) => part.trim());
  const rules = Array.from(sheet?.cssRules ?? []) as CSSStyleRule[];
  const starts = rules.flatMap(({ selectorText }, index) => (selectorText === MARKER ? index : []));
  const startOf = (marker: number): number => starts[marker] ?? rules.length;

  const isImports = lead.split('\n').every((line) => /^@import\b[^{]*;$/.test(line));
  const sections = [{ rank: isImports ? RANKS.import : RANKS.before, css: lead, size: startOf(0) }];
  for (let marker = 0; marker < parts.length / 2; marker++) {
    const size = startOf(marker + 1) - startOf(marker);
    sections.push({ rank: Number(parts[2 * marker]), css: parts[2 * marker + 1]!, size });
  }
  return sections;
}

export function entriesIn({ rank, css }: Entry): Entry[] {
  const texts = isBlock(rank) || isForeign(rank) ? [css] : css.split('\n');
  return texts.filter(Boolean).map((text) => ({ rank, css: text }));
}
