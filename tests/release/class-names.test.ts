// Class names are not promised, but users have them in snapshots: see docs/compatibility.md.
import { INSTALL_TIMEOUT, run } from '../support/package';
import { installFixtures, readFixture } from './support';

const recorded = JSON.parse(readFixture('class-names/names.json'));

let names;
beforeAll(async () => {
  names = JSON.parse(await run('node', ['print.cjs'], await installFixtures('class-names')));
}, INSTALL_TIMEOUT);

test.each(['static', 'responsive'])('%s selections keep their class names', (group) => {
  expect(Object.keys(recorded[group])).not.toEqual([]);
  expect(names[group]).toEqual(recorded[group]);
});
