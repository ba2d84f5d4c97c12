/** @jest-environment jsdom */
import { createComponentStyles } from 'atomsheet';
import { useStyles } from 'atomsheet/react';
import { act } from 'react';
import { createRoot } from 'react-dom/client';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const sheet = createComponentStyles(() => ({
  first: { margin: 1, marginLeft: 4 },
  second: { margin: 8, marginLeft: 4, color: 'red' },
}));

function Page() {
  const cx = useStyles(sheet);
  return ['first', 'second'].map((name) => <p key={name} id={name} className={cx(name)} />);
}

test('a test in jsdom reads computed styles with no set-up, overrides included', () => {
  act(() => createRoot(document.body.appendChild(document.createElement('div'))).render(<Page />));
  const style = getComputedStyle(document.getElementById('second'));
  expect(style.color).toMatch(/^(red|rgb\(255, 0, 0\))$/);
  expect([style.marginTop, style.marginLeft]).toEqual(['8px', '4px']);
});
