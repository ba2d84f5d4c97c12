import type { Node } from '@babel/types';
import type { CssValue } from '../coverage/css-props';
import type { Escape } from '../definitions/escapes';
import { type Located, meaningOf, systemIn } from '../definitions/meaning';
import type { Site } from '../definitions/site';
import { bare, parentNodeOf, propertiesOf } from '../program/nodes';
import type { Leftover } from '../running/outcomes';
import { type BuiltSheets, systemOfSheet } from './sheets';
import { type BuiltSystem, systemsOfEscape } from './systems';

// Which systems must stay whole in the app, with the parser, and whether `styled` must.

/** The options of a system that are functions which run in the app. */
export const RUNNING_OPTIONS = ['mergeClasses', 'responsiveClasses'] as const;

/** Whether JSON gives a value back as it was. */
export function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object')
    return ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
  const isPlain = !value || Array.isArray(value) || value.constructor?.name === 'Object';
  return isPlain && Object.values(value ?? {}).every(isPlainData);
}

/** The expression of an option that is written in the call of `createSystem` itself. */
export function writtenOption({ node }: Site, name: string): Node | undefined {
  const config = node.arguments[0] && bare(node.arguments[0]);
  return config?.type === 'ObjectExpression' ? propertiesOf(config).values.get(name) : undefined;
}

/** What keeps a system or its themes from being written down. */
function leftoversOfSystem({ site, settings, themes }: BuiltSystem): Leftover[] {
  const option = RUNNING_OPTIONS.find(
    (name) =>
      typeof settings[name] === 'function' &&
      !writtenOption(site, name) &&
      !writtenOption(site, 'extends'),
  );
  const ofThemes = [...themes].flatMap(([{ module, node }, { components }]) => {
    const isPlain = [...components.values()]
      .flat()
      .every(({ defaultProps = {} }) => isPlainData(defaultProps));
    const reason = module.barrier ?? (isPlain ? undefined : 'Its default props are no plain data.');
    return reason ? { module, node, reason } : [];
  });
  const isBaseHidden = settings.tokenSets.length > 1 && !writtenOption(site, 'extends');
  const hidden = isBaseHidden ? 'extends' : option;
  const reason = site.module.barrier ?? (hidden && `Write "${hidden}" in the call itself.`);
  return [...(reason ? [{ module: site.module, node: site.node, reason }] : []), ...ofThemes];
}

export interface Findings {
  readonly sites: readonly Site[];
  readonly escapes: readonly Escape[];
  readonly cssValues: readonly CssValue[];
  readonly systems: readonly BuiltSystem[];
  readonly built: BuiltSheets;
  /** The expressions that compiled data replaces. What they hold is gone from the app. */
  readonly replaced: ReadonlySet<Node>;
  readonly left: readonly Leftover[];
}

function isInside(node: Node | undefined, outers: ReadonlySet<Node>): boolean {
  return !!node && (outers.has(node) || isInside(parentNodeOf(node), outers));
}

/** Opens the systems that the app needs, and gives all that stays interpreted. */
export function openSystems(findings: Findings): { left: Leftover[]; isStyledParsing: boolean } {
  const { sites, escapes, cssValues, systems, built } = findings;
  const isGone = ({ node }: Located): boolean => isInside(node, findings.replaced);
  const left = findings.left.filter((each) => !isGone(each));
  const leftNodes = new Set(left.map(({ node }) => node));
  let isStyledParsing = false;

  function open(some: readonly (BuiltSystem | undefined)[]): void {
    for (const system of some) if (system) system.isOpen = true;
  }

  /** The system of a component, or all of them if that is not known. */
  function systemsOfComponent(site: Site): readonly (BuiltSystem | undefined)[] {
    const component = built.components.get(site);
    if (component) return [systemOfSheet(component.sheet, systems)];
    if (site.system) return systems.filter((each) => each.site === site.system);
    return site.tag ? [undefined] : [undefined, ...systems];
  }

  for (const site of sites.filter(({ node }) => leftNodes.has(node))) {
    open(systems.filter((each) => each.site === site.system));
    const base =
      site.kind === 'system' && systemIn(meaningOf(site.module, writtenOption(site, 'extends')));
    open(systems.filter((each) => each.site === base));
    if (site.kind !== 'component') continue;
    open(systemsOfComponent(site));
    // A theme restyles a named component with its own system.
    const names = built.components.get(site)?.names;
    const mayRestyle = ({
      settings: {
        family: { restyled },
      },
      hasOtherThemes,
    }: BuiltSystem): boolean =>
      names
        ? names.some((name) => hasOtherThemes || restyled.has(name))
        : hasOtherThemes || restyled.size > 0;
    if (!site.system) open(systems.filter(mayRestyle));
  }

  for (const { targets } of cssValues.filter(({ node }) => leftNodes.has(node))) {
    const reached = targets?.flatMap(systemsOfComponent) ?? [undefined, ...systems];
    open(reached);
    isStyledParsing ||= reached.includes(undefined);
  }

  for (const escape of escapes.filter((each) => !isGone(each))) {
    open(systemsOfEscape(escape, systems));
    const reason = 'A function that defines styles goes where the build cannot follow it.';
    left.push({ module: escape.module, node: escape.node, reason });
  }
  for (const system of systems) {
    const own = leftoversOfSystem(system);
    system.isOpen ||= own.length > 0;
    left.push(...own);
  }
  // A real system can extend only a real one.
  for (const { settings, relatives } of systems.filter(({ isOpen }) => isOpen)) {
    open(relatives.filter((each) => settings.tokenSets.includes(each.settings.tokenSets.at(-1)!)));
  }
  return { left, isStyledParsing };
}
