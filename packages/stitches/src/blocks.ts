import {
  type Data,
  type Declaration,
  DEV,
  ELEMENT_SCOPE,
  nestScope,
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

const PARSED_AT_RULE = /^@(?:media|supports|container|starting-style)\b/;
const OTHER_AT_RULE = /^@(?:layer|-moz-document)\b/;

interface Reading {
  readonly config: Config;
  readonly markerOf: () => string;
  readonly isBase: boolean | undefined;
}

/**
 * A rule such as `& > *` ties with a child's own. In Stitches, base styles lose that tie to the
 * child's variants and `css` prop, and to its base styles too when the parent renders first.
 */
function yielding(selector: string): string {
  return selector.replace(/^&(?=[ >+~][ >+~*]*$)/, ':where(&)');
}

function parseRun({ place, block }: Run, { config, markerOf, isBase }: Reading): Declaration[] {
  const { path, conditions, selectors } = place;
  let scope = ELEMENT_SCOPE;
  if (selectors.length > 1 || selectors[0] !== '&') {
    scope = nestScope(scope, (isBase ? selectors.map(yielding) : selectors).join(), path, markerOf);
  }

  const unparsed: string[] = [];
  for (const condition of conditions) {
    if (PARSED_AT_RULE.test(condition)) scope = nestScope(scope, condition, path, markerOf);
    else if (OTHER_AT_RULE.test(condition)) unparsed.push(condition);
    else
      refuse(
        'at-rule',
        condition,
        path,
        DEV &&
          suggest(
            condition,
            Object.keys(config.media).map((name) => `@${name}`),
          ),
      );
  }
  const declarations = parseBlock(block, scope, path, { markerOf, count: 0 });
  return unparsed.length ? declarations.map((each) => within(unparsed, each)) : declarations;
}

/** A mistake costs only the declaration that has it. */
function declarationsOf(run: Run, reading: Reading): Declaration[] {
  try {
    return parseRun(run, reading);
  } catch {
    return Object.entries(run.block).flatMap(([key, value]) =>
      leniently(() => parseRun({ place: run.place, block: { [key]: value } }, reading)),
    );
  }
}

interface BlockSource {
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
  const reading = { config, markerOf, isBase };
  const declarations: Declaration[] = [];
  flatten(style, config, path, '&').forEach((run) =>
    declarations.push(...declarationsOf(run, reading)),
  );
  return {
    terms: [],
    declarations,
    classes,
    label: DEV && `${LABEL_PREFIX}${path.join('/')}`.replace(/\s/g, ''),
  };
}
