import { Fragment } from 'react';

const Div = ({ className, children, 'data-on': on }) => (
  <div className={className} data-on={on}>
    {children}
  </div>
);

function createScene({ styled, css }, scene) {
  const components = [];
  const functions = [];
  const withSelectors = (style) =>
    JSON.parse(JSON.stringify(style).replace(/#(\d)/g, (_, index) => components[index].selector));

  const mixin = css(scene.mixin);
  const named = css(css(scene.named), { top: 0 });
  for (const { style, shape, parent } of scene.components) {
    const own = withSelectors(style);
    const Parent = components[parent];
    const args = {
      tag: ['div', own],
      mixin: ['div', own, mixin],
      wrapper: [Div, own],
      extended: [Parent, own],
      wrapped: [(props) => <Parent {...props} />, own],
    };
    components.push(styled(...args[shape]));
    functions.push(css(own));
  }
  const classesOf = ({ component, props }) => `${functions[component](withSelectors(props))}`;

  function Node({ node }) {
    const { kind, component, props, other, isOn, isOut } = node;
    const Component = components[component];
    const classes = [
      isOut && 'out',
      kind === 'joined' && classesOf(node),
      (kind === 'joined' || kind === 'passed') && classesOf(other),
      kind === 'name' && String(named),
    ];
    const common = {
      className: classes.filter(Boolean).join(' '),
      'data-on': isOn ? '' : undefined,
      children: node.children.map((child, key) => <Node key={key} node={child} />),
    };
    const isPlain = kind === 'joined' || kind === 'name';
    return isPlain ? <div {...common} /> : <Component {...withSelectors(props)} {...common} />;
  }
  return scene.trees.map((node) => <Node node={node} />);
}

/** `Part` goes around each tree, and gets its position in its scene. */
export function createPage(library, scenes, config = {}) {
  const instance = library.createStitches({ media: { md: '(min-width: 1px)' }, ...config });
  const trees = scenes.map((scene) => createScene(instance, scene));

  const Page = ({ Part = ({ children }) => <Fragment>{children}</Fragment> }) => (
    <main>
      {trees.map((parts, index) => (
        <section key={index} id={`s${index}`} className="scene">
          {parts.map((part, position) => (
            <article key={position}>
              <Part position={position}>{part}</Part>
            </article>
          ))}
        </section>
      ))}
    </main>
  );
  return { instance, Page };
}
