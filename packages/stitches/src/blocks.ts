import {
  type Data,
  type Declaration,
  DEV,
  hash,
  LABEL_PREFIX,
  parseBlock,
  type ParsedBlock,
  refuse,
  suggest,
  within,
} from '@atomsheet/core/internal';
import type { Config } from './config';
import { flatten, type Run } from './flatten';
import { leniently } from './lenient';

const NESTING_AT_RULE = /^@(?:media|supports|container|layer|starting-style|-moz-document)\b/;

function declarationsOf(run: Run, config: Config, markerOf: () => string): readonly Declaration[] {
  const { path, conditions, selectors } = run;
  const parse = (entries: Run['entries']): Declaration[] =>
    selectors.flatMap((selector) =>
      parseBlock({}, path, { markerOf, expand: () => entries, entries: 0 }, selector),
    );

  const unknown = conditions.find((condition) => !NESTING_AT_RULE.test(condition));
  if (unknown) {
    const known = Object.keys(config.media).map((name) => `@${name}`);
    return leniently(() => refuse('at-rule', unknown, path, DEV && suggest(unknown, known)));
  }

  let declarations: Declaration[];
  try {
    declarations = parse(run.entries);
  } catch {
    declarations = run.entries.flatMap((entry) => leniently(() => parse([entry])));
  }
  return declarations.map((declaration) => within(conditions, declaration));
}

/**
 * A rule such as `& > *` ties with a child's own. In Stitches, base styles lose that tie to the
 * child's variants and `css` prop, and to its base styles too when the parent renders first.
 */
function yielding(run: Run): Run {
  const selectors = run.selectors.map((each) => each.replace(/^&(?=[ >+~][ >+~*]*$)/, ':where(&)'));
  return { ...run, selectors };
}

export interface BlockSource {
  readonly style: Data;
  readonly path: readonly string[];
  /** A text that no other style has. */
  readonly identity: () => string;
  readonly isBase?: boolean;
}

/** Parses one style object. */
export function blockOf(
  { style, path, identity, isBase }: BlockSource,
  config: Config,
): ParsedBlock {
  const classes: string[] = [];
  // In `& + &`, the other `&` is any element that has this very style.
  const markerOf = (): string => (classes[0] ??= `ref-${hash(identity())}`);
  return {
    terms: [],
    declarations: flatten(style, config, path, '&').flatMap((run) =>
      declarationsOf(isBase ? yielding(run) : run, config, markerOf),
    ),
    classes,
    label: DEV && `${LABEL_PREFIX}${path.join('/')}`.replace(/\s/g, ''),
  };
}
