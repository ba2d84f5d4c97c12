import { sharedByCopies } from '@atomsheet/core/common';
import type { Rule } from '@atomsheet/core/model';

/** How much of a rule the warning shows. */
const MAX_SHOWN = 200;

/** One copy's engine serves all the apps of a server, so it must know the file of each. */
const shared = /* @__PURE__ */ sharedByCopies('extracted files', () => ({
  files: new Set<ReadonlySet<string>>(),
  hasWarned: false,
}));

export function noteFile(names: ReadonlySet<string>): void {
  shared.files.add(names);
}

/** Warns of the first rule that neither a CSS file nor the response has, in production too. */
export function reportIfMissing(rule: Rule): void {
  if (shared.hasWarned || [...shared.files].some((names) => names.has(rule.name))) return;
  const { css } = rule;
  if (!css) return;
  shared.hasWarned = true;
  console.warn(
    'Atomsheet: the server rendered a rule that the extracted CSS lacks, and has no engine to send ' +
      'it with. The page gets such rules only if their component hydrates. Give each request an ' +
      'engine, by <StyleProvider engine={engine}> or withEngine(engine, render), and send its rules ' +
      'with atomsheet/server. Or bring the rule into the file: export its styles from a module in ' +
      `"include", and list its combination in "uses". The first such rule is: ${css.slice(0, MAX_SHOWN)}`,
  );
}
