/* global document, getComputedStyle, requestAnimationFrame, window */
// The work that is timed in a browser. A page runs one task on one contender's bundle and CSS.
// Each time is in milliseconds, up to the end of style recalculation.
const { createElement: h } = require('react');
const { flushSync } = require('react-dom');
const { createRoot } = require('react-dom/client');
const { elementsOf, load, median, time } = require('./shared');

const [WARM_UP, TURNS] = [5, 10];

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

function start({ source, css }) {
  document.head.appendChild(document.createElement('style')).textContent = css;
  const { define, componentFor, Root } = load(source);
  return { components: define().map(componentFor), Root };
}

function createView(Root) {
  const container = document.body.appendChild(document.createElement('main'));
  const root = createRoot(container);
  return {
    show(dark, children) {
      flushSync(() => root.render(h(Root, { dark }, children)));
      return getComputedStyle(container.firstChild.lastChild).outlineColor;
    },
    remove() {
      root.unmount();
      container.remove();
    },
  };
}

/** Mounts the elements, changes all their variants and switches the theme. */
async function takeTurn({ components, Root }, count) {
  const view = createView(Root);
  // Four steps on, both the size and the tone are different.
  const changed = elementsOf(components, count, 4);
  const times = [];
  for (const step of [
    [false, elementsOf(components, count)],
    [false, changed],
    [true, changed],
  ]) {
    await nextFrame();
    times.push(time(() => view.show(...step)));
  }
  return { view, times };
}

window.tasks = {
  /** Loading is parsing the CSS, running the bundle and defining the components. */
  async firstMount(input) {
    await nextFrame();
    let app;
    const loading = time(() => (app = start(input)));
    const [view, children] = [createView(app.Root), elementsOf(app.components, input.count)];
    const mount = time(() => view.show(false, children));
    return { time: mount, withLoading: loading + mount };
  },

  async updates(input) {
    const app = start(input);
    const turns = [];
    for (let turn = 0; turn < TURNS; turn++) {
      const { view, times } = await takeTurn(app, input.count);
      view.remove();
      if (turn >= WARM_UP) turns.push(times);
    }
    const [mount, update, theme] = [0, 1, 2].map((at) => median(turns.map((times) => times[at])));
    return { mount, update, theme, time: mount + update + theme };
  },

  /** Leaves the page as it is after one turn. */
  async show(input) {
    await takeTurn(start(input), input.count);
  },
};
