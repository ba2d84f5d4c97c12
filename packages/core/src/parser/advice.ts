import { isDefinition, isStatement } from '../syntax/query';

// The fixes that development adds to the parser's errors.

export function adviceForAtRule(name: string): string {
  if (/^@(variants|defaults|class)$/.test(name))
    return 'Move it up: it cannot be nested this deep.';
  if (name === '@layer') return 'Name one layer, as in "@layer base" or "@layer ds.base".';
  if (name === '@keyframes') return "Use a system's keyframes(), or its createThemeStyles().";
  if (isDefinition(name) || isStatement(name)) {
    return 'CSS does not allow it in a style rule. Put it in createThemeStyles().';
  }
  return (
    'Use "@media …", "@supports …", "@container …", "@layer …", "@scope …" or "@starting-style". ' +
    `For an at-rule that is newer than these, write "@raw ${name} …".`
  );
}

/** For a property that Aesthetic gives an object. */
export function adviceForObject(key: string): string {
  if (key.startsWith('animation')) {
    return "It takes text. For frames, use what a system's keyframes({ from: … }) returns.";
  }
  if (key === 'fontFamily')
    return 'It takes text. Define a face in "@font-face" of createThemeStyles().';
  return `It takes text, not an object. Write the whole shorthand, or longhands such as "borderWidth".`;
}
