import { createEngine, createSystem } from 'atomsheet';
import { rulesOf } from '../../core/tests/support';

const button = {
  '@class': 'rounded px-1',
  '@variants': {
    'size:sm': 'px-2',
    'size:lg': ['px-4', 'text-lg'],
    'tone:red': { '@class': 'ring', color: 'red' },
    'size:lg + tone:red': 'font-bold',
  },
  '@defaults': { size: 'sm' },
};

function setUp(options) {
  const engine = createEngine();
  const system = createSystem({ media: { md: '(min-width: 700px)' }, ...options });
  return { engine, cx: engine.render(system.createComponentStyles(() => ({ button }))) };
}
const outside = (className) => className.replace(/ (from:|_)\S+/g, '');

test('class variants have defaults and compounds, emit no CSS, and mix with styles', () => {
  const { cx, engine } = setUp();
  expect([cx('button'), engine.toCss()]).toEqual(['rounded px-1 px-2', '']);

  const className = cx({ size: 'lg', tone: 'red' }, 'button');
  expect(outside(className)).toBe('rounded px-1 px-4 text-lg ring font-bold');
  expect(rulesOf(engine, className)).toEqual(['&{color:red}']);
});

test('responsive selections prefix them on request', () => {
  const { cx } = setUp({ responsiveClasses: true });
  expect(outside(cx({ size: { md: 'lg', '@media print': 'sm' }, tone: 'red' }, 'button'))).toBe(
    'rounded px-1 px-2 ring md:px-4 md:text-lg md:font-bold [@media_print]:px-2',
  );

  const custom = setUp({ responsiveClasses: (name, condition) => `${name}@${condition}` });
  expect(custom.cx({ size: { initial: null, md: 'sm' } }, 'button')).toBe('rounded px-1 px-2@md');
});

test('without that request, a responsive selection of classes warns', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  setUp().cx({ size: { md: 'lg' } }, 'button');
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/"px-4 text-lg".*responsiveClasses/));
  warn.mockRestore();
});

test("the merge hook gets the outside classes in order, the caller's too, and no atom", () => {
  const mergeClasses = jest.fn(() => 'merged');
  const className = setUp({ mergeClasses }).cx({ tone: 'red' }, 'button', ['px-8']);
  expect(mergeClasses.mock.calls).toEqual([['rounded px-1 px-2 ring px-8']]);
  expect(className).toMatch(/^merged .*_\w{10}$/);
});

test('`mergeClasses: isOn && merge` leaves the classes alone when it is off', () => {
  expect(setUp({ mergeClasses: false }).cx('button', ['px-8'])).toBe('rounded px-1 px-2 px-8');
});
