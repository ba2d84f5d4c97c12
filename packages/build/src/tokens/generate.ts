import { AtomsheetError } from '@atomsheet/core';
import { applyExtensions, restoreFigmaAliases } from './aliases';
import { convertTree, type Entry } from './convert';
import { readModes, type TokenFiles } from './inputs';
import { objectAt } from './json';
import { printModule } from './module';
import { assignSlots } from './naming';
import { fail, idOf, Report } from './report';
import { readTree, type Tree } from './tree';

export interface TokenOptions extends TokenFiles {
  readonly isTyped: boolean;
  /** Leaves out a token that has a mistake, with a warning. */
  readonly skipsInvalid?: boolean;
}

export interface Generated {
  readonly code: string;
  readonly tokenCount: number;
  readonly themeNames: readonly string[];
  readonly warnings: readonly string[];
}

const MAX_ERRORS = 20;

function refuseErrors(errors: readonly string[]): never {
  const rest = errors.length > MAX_ERRORS ? [`And ${errors.length - MAX_ERRORS} more.`] : [];
  const advice = 'Nothing was written. To leave out these tokens, add --skip-invalid.';
  throw new AtomsheetError([...errors.slice(0, MAX_ERRORS), ...rest, advice].join('\n'));
}

/** Some tools keep the values of modes in an extension of their own. */
function warnOfExtensions({ tokens }: Tree, report: Report): void {
  for (const { file, node } of tokens.values()) {
    for (const key of Object.keys(objectAt(node, '$extensions'))) {
      if (/overrides|modes$/i.test(key) && key !== 'com.figma.isOverride')
        report.warn({ file, path: [] }, `The values in the extension "${key}" are not read.`);
    }
  }
}

/** Reads token files, and gives the module for them. */
export function generateTokens(options: TokenOptions): Generated {
  const report = new Report();
  const modes = readModes(options, report);
  const trees = modes.map(({ sources }) => {
    const tree = readTree(sources, report);
    applyExtensions(tree, report);
    restoreFigmaAliases(tree, report);
    warnOfExtensions(tree, report);
    return tree;
  });
  const slots = assignSlots(trees, report);
  const tables = trees.map((tree) => convertTree(tree, slots, report));

  // A theme can change only what the system has. `initial` leaves a variable unset.
  const system = new Map(tables[0]);
  const themes = new Map<string, Entry[]>();
  for (const [index, table] of tables.entries()) {
    const { name } = modes[index]!;
    for (const [key, entry] of table) {
      const known = system.get(key);
      if (known && known.name !== entry.name)
        report.error(entry.token, `It has the CSS variable of ${idOf(known.token)}. Rename one.`);
      if (known) continue;
      system.set(key, { ...entry, css: 'initial' });
      if (!entry.field)
        report.warn(entry.token, `It has no value in the default theme, ${modes[0]!.name}.`);
    }
    const changes = [...system].flatMap(([key, known]) => {
      const isUnset = known.field && trees[index]!.tokens.has(idOf(known.token));
      const css = table.get(key)?.css ?? (isUnset ? 'initial' : known.css);
      return css === known.css ? [] : { ...known, css };
    });
    if (name) themes.set(name, changes);
  }

  if (report.errors.size && !options.skipsInvalid) refuseErrors([...report.errors]);
  const skipped = [...report.errors].map((error) => `Left out: ${error}`);
  const warnings = [...skipped, ...report.warnings];
  if (!system.size) {
    const advice = 'There is no token here. A token is an object with a "$value".';
    fail(options.include.join(', '), [advice, ...warnings.slice(0, MAX_ERRORS)].join('\n'));
  }
  return {
    code: printModule([...system.values()], themes, options.isTyped),
    tokenCount: system.size,
    themeNames: [...themes.keys()],
    warnings,
  };
}
