import { gzipSync } from 'node:zlib';
import type { Located } from '../definitions/meaning';
import { placeOfNode } from '../program/module';
import type { Leftover } from '../running/outcomes';

const NOUNS = {
  sheet: ['sheet', 'sheets'],
  component: ['component', 'components'],
  css: ['css prop', 'css props'],
  system: ['system', 'systems'],
  theme: ['theme', 'themes'],
  keyframes: ['animation', 'animations'],
  globals: ['block of global styles', 'blocks of global styles'],
} as const;

export type Counts = Readonly<Record<keyof typeof NOUNS, number>>;

function describeSize(text: string): string {
  const [raw, gzipped] = [Buffer.from(text), gzipSync(text)].map(({ length }) =>
    length.toLocaleString('en'),
  );
  return `${raw} bytes, ${gzipped} gzipped`;
}

/** A line for each place. A dependency that is not compiled gets one for each file. */
export function describeLeftovers(left: readonly Leftover[]): string[] {
  const sorted = [...left].sort(
    (a, b) =>
      +(a.module.shown > b.module.shown) - +(a.module.shown < b.module.shown) ||
      a.node.start! - b.node.start!,
  );
  const firsts = sorted.filter(
    ({ module }, index) => !module.barrier || sorted[index - 1]?.module !== module,
  );
  return [
    ...new Set(
      firsts.map(
        ({ module, node, reason }) => `${placeOfNode(module, node)}: ${module.barrier ?? reason}`,
      ),
    ),
  ];
}

interface Summary {
  readonly counts: Counts;
  readonly css: string;
  /** All the code that the compiler wrote. */
  readonly code: string;
  readonly prunedTokens: number;
  readonly left: readonly Leftover[];
  /** The global styles that are compiled, but that the app adds itself. */
  readonly passing: readonly Located[];
}

export function printSummary({ counts, css, code, left, passing, prunedTokens }: Summary): string {
  const compiled = Object.entries(NOUNS).flatMap(([kind, [one, many]]) => {
    const count = counts[kind as keyof Counts];
    return count ? `${count} ${count === 1 ? one : many}` : [];
  });
  const lines = describeLeftovers(left);
  return [
    `Atomsheet compiled ${compiled.join(', ') || 'nothing'}.`,
    `  CSS: ${describeSize(css)}. Data in JavaScript: ${describeSize(code)}.`,
    ...(prunedTokens ? [`  Unused tokens that are left out: ${prunedTokens}.`] : []),
    ...(passing.length
      ? [
          '  Global styles that are not in the CSS file, since they or their rivals may come and go:',
        ]
      : []),
    ...passing.map(({ module, node }) => `    ${placeOfNode(module, node)}`),
    lines.length ? '  Left to the interpreter:' : '  Nothing is left to the interpreter.',
    ...lines.map((line) => `    ${line}`),
  ].join('\n');
}
