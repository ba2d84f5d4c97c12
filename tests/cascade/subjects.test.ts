import { useBrowser } from '../support/browser';
import { renderAtomic } from './atomic';
import { findMismatches, snapshot } from './compare';
import { renderPlain } from './reference';

const browser = useBrowser();

it.each([
  [
    'styles both the element and its child',
    { '& > b': { color: 'red' }, ':is(&, & > b)': { color: 'blue' } },
  ],
  [
    'names the element only inside :nth-child(of)',
    { ':nth-child(1 of &)': { color: 'red' }, ':first-child': { color: 'blue' } },
  ],
])('keeps the plain-CSS order when a selector %s', async (_, box) => {
  const styled = {
    tag: 'div',
    call: { sheets: [{ box }], parts: ['box'] },
    children: [{ tag: 'b' }],
  };
  const scenes = [{ tag: 'section', children: [styled] }];
  const page = await browser.open();
  const read = (rendered) => snapshot(page, rendered, { properties: ['color'], widths: [800] });

  const expected = await read(renderPlain(scenes));
  expect(findMismatches(await read(renderAtomic(scenes)), expected)).toEqual([]);
});
