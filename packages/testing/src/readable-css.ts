import type { Engine } from '@atomsheet/core';
import { defaultEngine, isAtom, stateOf } from '@atomsheet/core/internal';
import { CLASS_SLOT, LABEL_PREFIX } from '@atomsheet/core/model';
import { splitDeclarations } from '@atomsheet/core/syntax';

interface Group {
  readonly preludes: readonly string[];
  readonly lines: string[];
}

function printGroup({ preludes, lines }: Group): string {
  return preludes
    .reduceRight(
      (inner, prelude) => [`${prelude} {`, ...inner.map((line) => `  ${line}`), '}'],
      lines,
    )
    .join('\n');
}

function linesOf(text: string): string[] {
  return splitDeclarations(text).map(
    ({ name, value, isImportant }) => `${name}: ${value}${isImportant ? ' !important' : ''};`,
  );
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
    const preludes = [...conditions, selector.lead + selector.tail]
      .filter((prelude) => prelude !== CLASS_SLOT)
      .map((prelude) => prelude.replaceAll(CLASS_SLOT, '&'));
    if (groups.at(-1)?.preludes.join() !== preludes.join()) groups.push({ preludes, lines: [] });
    groups.at(-1)!.lines.push(...linesOf(text));
  }
  return [
    ...(outside.length ? [`/* ${outside.join(' ')} */`] : []),
    ...groups.map(printGroup),
  ].join('\n');
}
