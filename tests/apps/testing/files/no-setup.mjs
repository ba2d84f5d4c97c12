// Two tests in one happy-dom window, with no set-up. It prints the padding that each one sees.
import { createEngine, createSystem } from 'atomsheet';
import { Window } from 'happy-dom';

const window = new Window();
const engine = createEngine({ container: window.document });

for (const block of [{ padding: 1 }, { padding: '$4' }]) {
  const tokens = block.padding === '$4' ? { space: { 4: 16 } } : {};
  const sheet = createSystem({ tokens }).createComponentStyles(() => ({ box: block }));
  window.document.body.innerHTML = `<p class="${engine.render(sheet)('box')}"></p>`;
  console.log(window.getComputedStyle(window.document.body.firstChild).padding);
}
