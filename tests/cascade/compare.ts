const LOGICAL = /^(?!--).*\b(inline|block|start|end)\b/;

/** Runs in the page: a line of computed values for each element and pseudo-element of a scene. */
function readStyles(properties) {
  document.getAnimations().forEach((transition) => transition.finish());
  const lines = [];
  [...document.querySelector('main').children].forEach((root, scene) => {
    root.querySelectorAll('*').forEach((node, index) => {
      for (const pseudo of node.localName === 'div' ? ['', '::before', '::after'] : ['']) {
        const style = getComputedStyle(node, pseudo);
        const isAbsent = pseudo && style.content === 'none';
        const values = isAbsent ? [] : properties.map((name) => style.getPropertyValue(name));
        lines.push([scene, `${node.localName}[${index}]${pseudo}`, ...values].join('\t'));
      }
    });
  });
  return lines.join('\0');
}

/** The longhands that this browser sets for the given CSS properties, less their logical twins. */
export async function longhandsOf(page, properties) {
  const longhands = await page.evaluate((names) => {
    return names.flatMap((name) => {
      const { style } = document.createElement('div');
      style.setProperty(name, 'inherit');
      return [...style];
    });
  }, properties);
  return [...new Set(longhands)].filter((name) => !LOGICAL.test(name));
}

/** Shows `{ html, css }` in a Playwright page of any browser, and reads its computed styles. */
export async function snapshot(page, { html, css }, { properties, widths }) {
  await page.setContent(`<!doctype html><style>${css}</style>${html}`);
  const rows = [];
  for (const width of widths) {
    await page.setViewportSize({ width, height: 600 });
    const text = await page.evaluate(readStyles, properties);
    rows.push(...text.split('\0').map((line) => ({ width, line })));
  }
  return { properties, rows };
}

/** The first differing property of each node that differs. Only `actual`'s widths are compared. */
export function findMismatches(actual, expected) {
  const widths = new Set(actual.rows.map((row) => row.width));
  const wanted = expected.rows.filter((row) => widths.has(row.width));
  if (wanted.length !== actual.rows.length) throw new Error('The two pages hold different nodes.');

  return actual.rows.flatMap(({ width, line }, row) => {
    if (line === wanted[row].line) return [];
    const [scene, node, ...values] = line.split('\t');
    const wantedValues = wanted[row].line.split('\t').slice(2);
    const at = actual.properties.findIndex((_, index) => values[index] !== wantedValues[index]);
    const property = actual.properties[at];
    return { scene: +scene, node, width, property, actual: values[at], expected: wantedValues[at] };
  });
}
