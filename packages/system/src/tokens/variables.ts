import { DEV, entriesOf, refuse } from '@atomsheet/core/common';
import { parseBody, variableName } from '@atomsheet/core/parser';

/**
 * An inline style that sets custom properties, named as for `css.var()`. It suits values that change
 * on every render, since it adds no rule. A value that could end its declaration is refused.
 */
export function variables(
  values: Readonly<Record<string, string | number | false | null | undefined>>,
): Record<string, string> {
  const path = ['variables()'];
  return Object.fromEntries(
    entriesOf(values).map(([key, value]) => {
      const name = variableName(key);
      const { text, isImportant } = parseBody(name, [value], path);
      if (isImportant) refuse('value', value, path, DEV && 'Leave out "!important".');
      return [name, text.slice(name.length + 1)];
    }),
  );
}
