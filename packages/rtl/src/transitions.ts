import { splitList } from '@atomsheet/core/syntax';
import { isUnknown } from './quantities';
import { swapProperties } from './sides';
import { COMMA, join, mapArguments, SPACE, type Value } from './value';

/** Class names hash this spacing: one space after each comma, in timing functions too. */
function respace(value: Value): Value {
  const items = splitList(value).map((item, index) =>
    item
      .slice(index && item[0]?.type === 'space' ? 1 : 0)
      .map((part) => (isUnknown(part) ? part : mapArguments(part, respace))),
  );
  return join(items, [COMMA, SPACE]);
}

export function mirrorTransitions(value: Value): Value {
  return respace(swapProperties(value));
}
