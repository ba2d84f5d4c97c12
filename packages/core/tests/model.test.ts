import { deserialize, serialize } from 'node:v8';
import { createComponentStyles, createEngine } from 'atomsheet';

const elements = {
  button: {
    padding: 8,
    '& + &': { marginLeft: 4 },
    '@variants': { 'size:sm': { paddingLeft: 2 }, 'size:lg': { '& p': { padding: 16 } } },
    '@defaults': { size: 'sm' },
  },
  wide: { '@class': 'outside', '@media print': { padding: 0 } },
};

function use(sheet) {
  const engine = createEngine({ container: null });
  const cx = engine.render(sheet);
  const size = { initial: 'sm', '@media (min-width: 700px)': 'lg' };
  return [cx('button'), cx({ size }, 'button', [cx('wide')]), engine.toCss()];
}

test('a model that was written down renders as its sheet does', () => {
  const sheet = createComponentStyles(() => elements);
  const model = deserialize(serialize(sheet.parse()));
  expect(use({ parse: () => model })).toEqual(use(sheet));
});

test('rendering leaves nothing in the model', () => {
  const sheet = createComponentStyles(() => ({ ...elements, unseen: { order: 1729 } }));
  const print = () =>
    JSON.stringify(sheet.parse(), (_, value) => (value instanceof Map ? [...value] : value));
  const before = print();
  use(sheet);
  createEngine({ container: null }).render(sheet)('unseen');
  expect(print()).toBe(before);
});
