import { type Data, isData } from '../data';
import { abridge, type Path } from '../error';

/** Warns of another library's syntax that is also valid here, with another meaning. */
export function warnOfLookalikes(block: Data, classes: readonly string[], path: Path): void {
  const place = path.join(' > ');
  for (const key of ['variants', 'defaultVariants']) {
    if (!isData(block[key])) continue;
    console.warn(
      `Atomsheet: "${key}" in ${place} is read as a selector. Write "@variants" and "@defaults", ` +
        'or import from atomsheet/stitches.',
    );
  }
  const text = classes.find((each) => /:\s|;(?:\s|$)/.test(each));
  if (text) {
    console.warn(
      `Atomsheet: "${abridge(text.trim())}" in ${place} is read as class names. ` +
        'For CSS text, use the css tag of atomsheet/text.',
    );
  }
}
