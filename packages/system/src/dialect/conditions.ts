import { type Data, DEV, type Entry, refuse, suggest } from '@atomsheet/core/common';

/** Writes out the named conditions of a responsive choice: in the system's order, before literal ones. */
export function spellConditions(
  named: ReadonlyMap<string, string>,
  choice: Data,
  variant: string,
): Entry[] {
  const names = [...named.keys()];
  const early: Entry[] = [];
  const late: Entry[] = [];
  for (const [key, value] of Object.entries(choice)) {
    const name = key.replace(/^@/, '');
    if (value === undefined) continue;
    if (named.has(name) && named.get(name)![0] !== '@') {
      refuse(
        'condition',
        key,
        [variant],
        'It is a selector, and a choice can follow only a query. Use it in a block.',
      );
    }
    if (named.has(name)) early[names.indexOf(name)] = [named.get(name)!, value];
    else if (/^@?initial$|^@(?:media|container)/i.test(key)) late.push([key, value]);
    else {
      refuse(
        'condition',
        key,
        [variant],
        DEV && `${suggest(name, ['initial', ...names])} A query starts with "@media".`,
      );
    }
  }
  return [...early.filter(Boolean), ...late];
}
