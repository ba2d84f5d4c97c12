/* global document, getComputedStyle, window */
// Runs in the browser, once with Stitches and once with Atomsheet behind a published library.
const React = require('react');
const { flushSync } = require('react-dom');
const { createRoot } = require('react-dom/client');

const PSEUDO_ELEMENTS = ['::before', '::after', '::placeholder'];

// Listing a style's names is slow, and these are the same for every element.
const STANDARD = [...getComputedStyle(document.body)].filter((name) => !name.startsWith('--'));
if (!STANDARD.includes('color')) throw new Error('The page has no computed styles yet.');

/** Every computed value, custom properties included, of every element and pseudo-element. */
function readStyles() {
  for (const animation of document.getAnimations()) animation.cancel();
  return [...document.body.querySelectorAll('*')].flatMap((node) => {
    const custom = [...node.computedStyleMap().keys()].filter((name) => name.startsWith('--'));
    return ['', ...PSEUDO_ELEMENTS].flatMap((pseudo) => {
      const style = getComputedStyle(node, pseudo);
      const isAbsent =
        pseudo === '::placeholder' ? !('placeholder' in node) : pseudo && style.content === 'none';
      if (isAbsent) return [];
      const names = pseudo ? [...style] : [...STANDARD, ...custom];
      return {
        node: node.localName + pseudo,
        values: new Map(names.map((name) => [name, style.getPropertyValue(name)])),
      };
    });
  });
}

class Boundary extends React.Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    if (this.state.error) this.props.onError();
    return this.state.error ? null : this.props.children;
  }
}

/** `sceneOf(name, props)` gives the element that shows one export of the library. */
exports.expose = (sceneOf, themes) => {
  // Only one of the two frames could have the focus.
  window.HTMLElement.prototype.focus = () => {};
  let root;
  window.subject = {
    readStyles,
    setTheme: (scheme) => (document.documentElement.className = String(themes[scheme] ?? '')),
    /** Gives whether the component rendered. */
    async show(name, props) {
      root?.unmount();
      window.forgetOrder?.();
      document.body.replaceChildren(document.createElement('main'));
      root = createRoot(document.body.firstChild);
      let isFine = true;
      const onError = () => (isFine = false);
      flushSync(() =>
        root.render(React.createElement(Boundary, { onError }, sceneOf(name, props))),
      );
      await new Promise((resolve) => setTimeout(resolve));
      return isFine && document.body.querySelectorAll('*').length > 1;
    },
  };
};
