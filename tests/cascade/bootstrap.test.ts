import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import { useBrowser } from '../support/browser';
import { renderAtomic, scramble, stripLevels } from './atomic';
import { findMismatches, longhandsOf, snapshot } from './compare';
import { createRandom } from './random';
import { renderPlain } from './reference';

/** One class, then only pseudo-classes and pseudo-elements that take no argument. */
const SINGLE_CLASS = /^\.([\w-]+)((?:::?[\w-]+)*)$/;
const WIDTHS = [400, 800, 1400];

const toKey = (name) =>
  name.startsWith('--') ? name : name.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());

/** Reads Bootstrap as one sheet with an element for each class. Utilities are all `!important`. */
function readBootstrap() {
  const file = require.resolve('bootstrap/dist/css/bootstrap.css');
  const sheet = {};
  const components = new Set();
  const properties = new Set();
  let variables = '';

  postcss.parse(readFileSync(file, 'utf8')).walkRules((rule) => {
    if (rule.selectors.includes(':root') && rule.parent.type === 'root') variables += rule;

    for (const selector of rule.selectors) {
      const [, className, pseudo] = selector.match(SINGLE_CLASS) ?? [];
      if (!className) continue;

      const path = pseudo ? [pseudo] : [];
      for (let at = rule.parent; at.type === 'atrule'; at = at.parent) {
        path.unshift(`@${at.name} ${at.params}`);
      }
      const block = [className, ...path].reduce((parent, key) => (parent[key] ??= {}), sheet);

      rule.walkDecls(({ prop, value, important }) => {
        const key = toKey(prop);
        const earlier = block[key] ?? [];
        delete block[key];
        block[key] = [...earlier, important ? `${value} !important` : value];
        properties.add(prop);
        if (!important) components.add(className);
      });
    }
  });
  return { sheet, variables, components: [...components], properties: [...properties] };
}

const browser = useBrowser();

describe("1,000 of Bootstrap's component classes, each with two more laid over it", () => {
  const { sheet, variables, components, properties } = readBootstrap();
  const random = createRandom(1);
  const scenes = Array.from({ length: 1000 }, () => {
    const parts = random.times(3, 3, () => random.pick(components));
    return {
      tag: 'section',
      attributes: { style: 'contain: strict; height: 100px' },
      children: [{ tag: 'div', call: { sheets: [sheet], parts } }],
    };
  });

  it('look as they do in plain CSS, with the rules in any order', async () => {
    const page = await browser.open();
    // A custom property is checked through the declarations that use it.
    const standard = properties.filter((name) => !name.startsWith('--'));
    const options = { properties: await longhandsOf(page, standard), widths: WIDTHS };
    const read = (html, css) => snapshot(page, { html, css: variables + css }, options);
    const plain = renderPlain(scenes);
    const atomic = renderAtomic(scenes);

    const expected = await read(plain.html, plain.css);
    const actual = await read(atomic.html, scramble(atomic.css, random));
    expect(findMismatches(actual, expected).slice(0, 10)).toEqual([]);
  });

  it('need at most 1.25 rules for each distinct declaration', () => {
    const rules = renderAtomic(scenes).css.split('\n');
    const declarations = new Set(
      rules.map((rule) => stripLevels(rule).replace(/\._[0-9a-z]{10}/g, '&')),
    );

    expect(declarations.size).toBeGreaterThan(1000);
    expect(declarations.size).toBeLessThan(rules.length);
    expect(rules.length / declarations.size).toBeLessThanOrEqual(1.25);
  });
});
