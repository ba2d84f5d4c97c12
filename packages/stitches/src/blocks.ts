import { type Data, DEV, hash, refuse, suggest } from '@atomsheet/core/common';
import {
  type BlockModel,
  type Declaration,
  LABEL_PREFIX,
  type Term,
  within,
} from '@atomsheet/core/model';
import { declare, ELEMENT_SCOPE, nestScope } from '@atomsheet/core/parser';
import type { Config } from './config';
import { flatten, type Reader } from './flatten';
import { createPlace, type Place } from './place';

const PARSED_AT_RULE = /^@(?:media|supports|container|starting-style)\b/;
const OTHER_AT_RULE = /^@(?:layer|-moz-document)\b/;

/**
 * A rule such as `& > *` ties with a child's own. In Stitches, base styles lose that tie to the
 * child's variants and `css` prop, and to its base styles too when the parent renders first.
 */
function yielding(selector: string): string {
  return selector.replace(/^&(?=[ >+~][ >+~*]*$)/, ':where(&)');
}

interface BlockSource {
  readonly style: Data;
  /** What warnings and the inspector call it. */
  readonly name: string;
  /** A text that no other style has. */
  readonly identity: () => string;
  readonly isBase: boolean;
}

/** The trees of places that the styles of a configuration share. */
interface Roots {
  readonly base: Place<Declaration>;
  readonly other: Place<Declaration>;
  bytes: number;
}

/** User data can fill the trees, so they start again at about this many bytes. */
const MAX_BYTES = 4e6;

const NO_TERMS: readonly Term[] = [];

const rootsByConfig = new WeakMap<Config, Roots>();

function rootsOf(config: Config): Roots {
  let roots = rootsByConfig.get(config);
  if (!roots || roots.bytes > MAX_BYTES) {
    roots = { base: createPlace([], ['&']), other: createPlace([], ['&']), bytes: 0 };
    rootsByConfig.set(config, roots);
  }
  return roots;
}

interface Parsing extends Reader<Declaration> {
  readonly source: BlockSource;
  readonly classes: string[];
}

function read(
  this: Parsing,
  place: Place<Declaration>,
  property: string,
  value: string | string[],
): readonly Declaration[] {
  const { path, conditions, selectors } = place;
  const { source, classes, config } = this;

  // In `& + &`, the other `&` is any element that has this very style.
  const markerOf = (): string => (classes[0] ??= `ref-${hash(source.identity())}`);
  let scope = ELEMENT_SCOPE;
  if (selectors.length > 1 || selectors[0] !== '&') {
    scope = nestScope(
      scope,
      (source.isBase ? selectors.map(yielding) : selectors).join(),
      path,
      markerOf,
    );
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
  const declarations = declare(scope, property, value, path);
  return unparsed.length ? declarations.map((each) => within(unparsed, each)) : declarations;
}

/** Parses one style object. A mistake costs only the declaration that has it. */
export function blockOf(source: BlockSource, config: Config): BlockModel {
  const { style, name, isBase } = source;
  const roots = rootsOf(config);
  const items: Declaration[] = [];
  const classes: string[] = [];
  const parsing: Parsing = { config, name, shared: roots, items, read, source, classes };
  flatten(parsing, isBase ? roots.base : roots.other, style);
  return {
    terms: NO_TERMS,
    // The copy has no room to grow, which halves what a small block keeps.
    declarations: items.slice(),
    classes,
    label: DEV && `${LABEL_PREFIX}${name}`.replace(/\s/g, ''),
  };
}
