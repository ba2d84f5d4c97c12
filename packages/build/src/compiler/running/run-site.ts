import { cachedWeakly } from '@atomsheet/core/common';
import type { Node } from '@babel/types';
import { meaningOf } from '../definitions/meaning';
import { argumentsOfStyled, type Site } from '../definitions/site';
import type { Module } from '../program/module';
import { bare, calleeName, propertiesOf } from '../program/nodes';
import type { Packages } from './packages';

type AnyFunction = (...values: unknown[]) => unknown;

/** What running a site takes. */
interface Values {
  valueOf(module: Module, node: Node): unknown;
  valueOfSite(site: Site): unknown;
}

function call(owner: unknown, name: string, ...values: unknown[]): unknown {
  return (Reflect.get(Object(owner), name) as AnyFunction)(...values);
}

/** Stands for a component that is no styled one. Nothing of it reaches the styles. */
const SOME_COMPONENT = (): null => null;

const markersByBuild = new WeakMap<Packages, Map<string, string>>();

function runComponent(site: Site, values: Values, packages: Packages): unknown {
  const { module, system, tag } = site;
  const { type, styles, settings } = argumentsOfStyled(site);
  const valueOf = (node: Node | undefined): unknown => node && values.valueOf(module, node);

  function readType(): unknown {
    const meaning = meaningOf(module, type);
    if (meaning?.kind === 'site') return values.valueOfSite(meaning.site);
    return meaning?.kind === 'code' || meaning?.kind === 'foreign' ? SOME_COMPONENT : valueOf(type);
  }

  /** Default props may hold anything, and are no styles. */
  function readSettings(): unknown {
    const literal = settings && bare(settings);
    const properties = literal?.type === 'ObjectExpression' ? propertiesOf(literal) : undefined;
    if (!properties || properties.isOpen) return valueOf(settings);
    const [name, element] = ['name', 'element'].map((key) => valueOf(properties.values.get(key)));
    return { name, element };
  }

  /** Components that are the same share a selector, as they do when interpreted. */
  function markerFor(usual: string): string {
    const markers = cachedWeakly(markersByBuild, packages, () => new Map<string, string>());
    if (!markers.has(usual)) markers.set(usual, site.marker!);
    return (site.marker = markers.get(usual)!);
  }

  const react = packages.entry('atomsheet/react');
  const styled = system ? call(react, 'createStyled', values.valueOfSite(system)) : react.styled;
  const given = valueOf(styles);
  site.hasSheet = typeof Reflect.get(Object(given), 'parse') === 'function';
  return (styled as AnyFunction)(
    tag ?? readType(),
    given,
    readSettings(),
    site.marker && markerFor,
  );
}

/** Makes the call of a site, with its overrides. */
export function runSite(site: Site, values: Values, packages: Packages): unknown {
  const { module, node, maker, system } = site;
  if (site.kind === 'component') return runComponent(site, values, packages);

  const argumentsOf = ({ arguments: nodes }: Site['node']): unknown[] =>
    nodes.map((each) => values.valueOf(module, each));
  const entry = maker === 'createFileSheet' ? 'atomsheet/text/runtime' : 'atomsheet';
  const owner =
    system && entry === 'atomsheet' ? values.valueOfSite(system) : packages.entry(entry);
  const value = call(owner, maker, ...argumentsOf(node));
  for (const override of site.overrides)
    call(value, calleeName(override), ...argumentsOf(override));
  return value;
}
