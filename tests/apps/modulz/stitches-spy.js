/* global window */
// Stands in front of the real Stitches, to learn which variants a component has.
const stitches = require('real-stitches');

const COMPONENT_GROUPS = ['styled', 'onevar', 'resonevar', 'allvar', 'inline'];
const instances = [];

window.seenVariants = new Map();

/** Stitches keeps a rule where it was first used. Without this, one case would reorder the next. */
window.forgetOrder = () => {
  for (const { sheet } of instances) {
    for (const { cache, group } of COMPONENT_GROUPS.map((name) => sheet.rules[name])) {
      cache.clear();
      while (group.cssRules.length) group.deleteRule(0);
    }
    // This makes it count its insertions from the start.
    for (const name of COMPONENT_GROUPS) {
      const rules = sheet.rules[name];
      rules.apply = (css) => {
        try {
          rules.group.insertRule(css, rules.group.cssRules.length);
        } catch {
          // Stitches, too, skips a rule that the browser rejects.
        }
      };
    }
  }
};

function createStitches(config) {
  const instance = stitches.createStitches(config);
  instances.push(instance);

  function styled(...args) {
    const component = instance.styled(...args);
    const { render } = component;
    component.render = (props, ref) => {
      for (const [, , singles] of component[Symbol.for('sxs.internal')].composers) {
        for (const [match] of singles) window.seenVariants.set(JSON.stringify(match), match);
      }
      return render(props, ref);
    };
    return component;
  }
  return { ...instance, styled };
}

module.exports = { ...stitches, createStitches };
