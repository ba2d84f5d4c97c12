import { GENERATED } from '../files';
import { type Entry, referenceTo } from './convert';
import { appearanceOf } from './names';
import { SCALE_NAMES } from './scales';

type Data = string | ReadonlyMap<string, Data>;

function printString(text: string): string {
  const inner = JSON.stringify(text).slice(1, -1);
  return `'${inner.replace(/\\.|'/g, (each) => (each === '\\"' ? '"' : each === "'" ? "\\'" : each))}'`;
}

function printKey(key: string): string {
  if (key === '__proto__') return `['${key}']`;
  return /^(?:[a-z_]\w*|0|[1-9]\d{0,8})$/i.test(key) ? key : printString(key);
}

function print(data: Data, indent = ''): string {
  if (typeof data === 'string')
    return Number.isFinite(+data) && String(+data) === data ? data : printString(data);
  const inner = `${indent}  `;
  const lines = [...data].map(
    ([key, each]) => `${inner}${printKey(key)}: ${print(each, inner)},\n`,
  );
  return lines.length ? `{\n${lines.join('')}${indent}}` : '{}';
}

function byScale(entries: readonly Entry[]): Data {
  const scales = SCALE_NAMES.map((scale) => {
    const own = entries.filter((entry) => entry.scale === scale);
    return [scale, new Map(own.map(({ name, css }) => [name, css]))] as const;
  });
  return new Map(scales.filter(([, tokens]) => tokens.size));
}

/** The module, from the system's tokens and each theme's changes to them. */
export function printModule(
  tokens: readonly Entry[],
  themes: ReadonlyMap<string, readonly Entry[]>,
  isTyped: boolean,
): string {
  const mixins = new Map<string, Map<string, string>>();
  for (const entry of tokens) {
    if (!entry.field) continue;
    const { mixin, property } = entry.field;
    mixins.set(mixin, (mixins.get(mixin) ?? new Map()).set(property, referenceTo(entry)));
  }
  const options = [...themes].map(([name, changes]): [string, Data] => [
    name,
    new Map<string, Data>([...Object.entries(appearanceOf(name)), ['tokens', byScale(changes)]]),
  ]);
  const exports = Object.entries({ tokens: byScale(tokens), mixins, themes: new Map(options) }).map(
    ([name, data]) => `export const ${name} = ${print(data)}${isTyped ? ' as const' : ''};\n`,
  );
  return [`${GENERATED}\n`, ...exports].join('\n');
}
