import type { Engine } from '@atomsheet/core';
import { defaultEngine, isAtom, stateOf } from '@atomsheet/core/internal';
import { CLASS_SLOT, LABEL_PREFIX } from '@atomsheet/core/model';

interface Group {
  readonly preludes: readonly string[];
  readonly lines: string[];
}

function print({ preludes, lines }: Group): string {
  return preludes
    .reduceRight(
      (inner, prelude) => [`${prelude} {`, ...inner.map((line) => `  ${line}`), '}'],
      lines,
    )
    .join('\n');
}

/** Splits `a:b;c:d` at the semicolons that are outside quotes and brackets. */
function linesOf(text: string): string[] {
  const parts = text.match(/(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\([^()]*\)|\\.|[^;])+/g) ?? [];
  return parts.map((part) => `${part.replace(':', ': ').replace(/!important$/, ' $&')};`);
}

/**
 * The plain CSS that a class string stands for, in cascade order, for assertions and snapshots.
 * Outside classes are listed in a comment. The default engine is the document's.
 */
export function readableCss(className: string, engine?: Engine): string {
  const { rules } = (engine ? stateOf(engine) : defaultEngine()).store;
  const groups: Group[] = [];
  const outside: string[] = [];

  for (const name of className.match(/\S+/g) ?? []) {
    const rule = rules.get(name);
    if (!isAtom(rule)) {
      if (!name.startsWith(LABEL_PREFIX) && !/^ref-[\da-z]{10}$/.test(name)) outside.push(name);
      continue;
    }
    const { conditions, selector, text } = rule.declaration;
    const subject = (selector.lead + selector.tail).replaceAll(CLASS_SLOT, '&');
    const preludes = subject === '&' ? conditions : [...conditions, subject];
    if (groups.at(-1)?.preludes.join() !== preludes.join()) groups.push({ preludes, lines: [] });
    groups.at(-1)!.lines.push(...linesOf(text));
  }
  return [...(outside.length ? [`/* ${outside.join(' ')} */`] : []), ...groups.map(print)].join(
    '\n',
  );
}
