const RANGE = /\(\s*([\w.-]+)\s*([<>]=?|=)\s*([\w.-]+)\s*(?:([<>]=?)\s*([\w.-]+)\s*)?\)/g;

/** What Stitches adds to a bound that is not included. */
const STEP = 1 / 16;

function bound(feature: string, operator: string, value: string, isValueFirst: boolean): string {
  if (operator === '=') return `(${feature}:${value})`;
  const isMinimum = (operator[0] === '>') !== isValueFirst;
  const shift = operator.length > 1 ? 0 : isMinimum ? STEP : -STEP;
  const limit = value.replace(/[\d.]+/, (number) => String(Number(number) + shift));
  return `(${isMinimum ? 'min' : 'max'}-${feature}:${limit})`;
}

/** Rewrites `(400px <= width < 700px)` with `min-` and `max-`. */
export function withoutRanges(query: string): string {
  return query.replace(
    RANGE,
    (_, left: string, operator: string, middle: string, next?: string, right?: string) => {
      if (!/\d/.test(left)) return bound(left, operator, middle, false);
      const first = bound(middle, operator, left, true);
      return next ? `${first} and ${bound(middle, next, right!, false)}` : first;
    },
  );
}
