import { DEV } from './development';
import { abridge } from './error';

const warned = /* @__PURE__ */ new Set<string>();

function warnOfClassFunction(className: object): void {
  const source = abridge(className);
  if (warned.has(source)) return;
  warned.add(source);
  console.warn(
    `Atomsheet: the className ${source} was called with an empty state. To pass one on, use ` +
      "styled(NavLink, { … }) in a client component, or (state) => cx('link', [className(state)]).",
  );
}

/** Whether a `className` is a function of some state, as router links take it. */
export function isClassFunction(value: unknown): value is (...state: unknown[]) => unknown {
  return typeof value === 'function' && !Object.hasOwn(value, 'toString');
}

/** The text of a `className`. A function gets an empty state, where nothing can give it one. */
export function textOfClasses(value: unknown): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(textOfClasses).join(' ');
  if (!isClassFunction(value)) return value ? String(value) : '';
  if (DEV) warnOfClassFunction(value);
  return textOfClasses(value({}));
}
