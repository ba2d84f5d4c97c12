import type { Data } from '@atomsheet/core/common';
import type { CallExpression, Node } from '@babel/types';
import { localNameIn } from '../definitions/find';
import { type Located, meaningOf, memberOf } from '../definitions/meaning';
import { argumentsOfStyled, type Site } from '../definitions/site';
import type { Module } from '../program/module';
import { bare, branchesOf, calleeName, encloses, memberIn, propertiesOf } from '../program/nodes';
import { attempt } from '../running/obstacle';
import type { Runner } from '../running/runner';
import { isGivenProp, sourcesOf, type Usage, usagesIn, usagesOf } from './elements';

// Finds the combinations and responsive choices that a program writes out. One that is missed here is
// made at run time, and one too many costs a few unused rules.

/** An element of a sheet, a styled component, or the value of a `css` prop. */
export interface Piece {
  readonly source: Site | Node;
  readonly element?: string;
}

/** What one class string is made of, weakest first, with its responsive choices. */
export interface Combination {
  readonly pieces: readonly Piece[];
  readonly given: Data;
}

/** What a caller hands to a component. */
interface Incoming {
  readonly given: Data;
  readonly classes: readonly Combination[];
  readonly css: readonly Combination[];
  readonly depth: number;
}

const NOTHING: Combination = { pieces: [], given: {} };
const NO_CALLER: Incoming = { given: {}, classes: [], css: [], depth: 0 };
const CLASS_PROP = /^class(?:Name)?$/;
const MAX_COMBINATIONS = 64;
const MAX_DEPTH_OF_COMPONENTS = 6;

/** Each way to take one from every list. */
function product(lists: readonly (readonly Combination[])[]): Combination[] {
  return lists.reduce<Combination[]>(
    (all, list) =>
      (list.length ? list : [NOTHING])
        .flatMap((next) =>
          all.map((first) => ({
            pieces: [...first.pieces, ...next.pieces],
            given: { ...first.given, ...next.given },
          })),
        )
        .slice(-MAX_COMBINATIONS),
    [NOTHING],
  );
}

const isChoice = (node: Node): boolean => branchesOf(node)[0] !== bare(node);

/** The sheets of a call of `cx`, if it is one. */
function sheetsOfCall(module: Module, { callee }: CallExpression): Site[] | undefined {
  const member = memberIn(callee);
  const holder = member?.name === 'cx' ? member.object : callee;
  const declarator = module.bindingOf.get(holder)?.node;
  const hook = bare((declarator?.type === 'VariableDeclarator' && declarator.init) || holder);
  if (hook.type !== 'CallExpression') return undefined;
  const meaning = meaningOf(module, hook.callee);
  const name = meaning?.kind === 'function' ? meaning.name : calleeName(hook);
  if (!/^(?:useStyles|getStyles|render)$/.test(name)) return undefined;

  const sheets = (name === 'useStyles' ? hook.arguments : hook.arguments.slice(0, 1))
    .flatMap<Node | null>((node) => (node.type === 'ArrayExpression' ? node.elements : node))
    .map((node) => meaningOf(module, node ?? undefined))
    .flatMap((each) => (each?.kind === 'site' && each.site.kind === 'sheet' ? each.site : []));
  return sheets.length ? sheets : undefined;
}

export function findCombinations(
  modules: readonly Module[],
  runner: Runner,
  components: readonly Site[],
): Combination[] {
  const found: Combination[] = [];

  /** The responsive choices among some props, as alternatives. */
  function choicesIn(module: Module, props: ReadonlyMap<string, Node>): Combination[] {
    const lists = [...props].map(([name, value]) => {
      if (/^(?:css|style)$/.test(name)) return [];
      const sources = sourcesOf(module, value);
      const choices = sources.flatMap(({ module: home, node }) => {
        if (node.type !== 'ObjectExpression' || localNameIn(home, node)) return [];
        const isFlat = [...propertiesOf(node).values.values()].every(
          ({ type }) => !/^(?:Object|Array|Arrow|Call|JSX)/.test(type),
        );
        const choice = isFlat && attempt(() => runner.valueOf(home, node));
        return choice ? { pieces: [], given: { [name]: choice } } : [];
      });
      return choices.length && choices.length < sources.length ? [NOTHING, ...choices] : choices;
    });
    return product(lists);
  }

  /** What an expression for a class string can hold. */
  function classesIn(module: Module, value: Node, incoming: Incoming): Combination[] {
    const all = sourcesOf(module, value).flatMap(
      ({ module: home, node }): readonly Combination[] => {
        if (isGivenProp(home, node, CLASS_PROP)) return incoming.classes;
        if (node.type === 'ArrayExpression') return classesInList(home, node.elements, incoming);
        if (node.type === 'TemplateLiteral') return classesInList(home, node.expressions, incoming);
        if (node.type !== 'CallExpression') return [];
        return (
          combinationsOfCall(home, node, incoming) ?? classesInList(home, node.arguments, incoming)
        );
      },
    );
    return isChoice(value) && all.length ? [NOTHING, ...all] : all;
  }

  function classesInList(
    module: Module,
    nodes: readonly (Node | null)[],
    incoming: Incoming,
  ): Combination[] {
    const inner = { ...incoming, depth: incoming.depth + 1 };
    const isOpen = inner.depth < 2 * MAX_DEPTH_OF_COMPONENTS;
    return product(nodes.map((node) => (node && isOpen ? classesIn(module, node, inner) : [])));
  }

  function combinationsOfCall(
    module: Module,
    call: CallExpression,
    incoming: Incoming,
  ): Combination[] | undefined {
    const sheets = sheetsOfCall(module, call);
    if (!sheets) return undefined;
    const lists = call.arguments.map((argument, index) => {
      const all = sourcesOf(module, argument).flatMap(
        ({ module: home, node }): readonly Combination[] => {
          if (node.type === 'StringLiteral')
            return [
              { pieces: sheets.map((source) => ({ source, element: node.value })), given: {} },
            ];
          if (node.type === 'ArrayExpression') return classesInList(home, node.elements, incoming);
          return !index && node.type === 'ObjectExpression'
            ? choicesIn(home, propertiesOf(node).values)
            : [];
        },
      );
      return isChoice(argument) ? [NOTHING, ...all] : all;
    });
    return product([[{ pieces: [], given: incoming.given }], ...lists]);
  }

  function visitStyled(site: Site, { given, classes, css, depth }: Incoming): void {
    const all = product([[{ pieces: [{ source: site }], given }], classes, css]);
    found.push(...all);
    let inner = meaningOf(site.module, argumentsOfStyled(site).type);
    while (inner?.kind === 'site')
      inner = meaningOf(inner.site.module, argumentsOfStyled(inner.site).type);
    if (inner?.kind === 'code') visitComponent(inner, { given, classes: all, css: [], depth });
  }

  function visitUsage({ module, tag, props, hasSpread }: Usage, incoming: Incoming): void {
    const meaning = meaningOf(module, tag);
    if (meaning?.kind !== 'site' && meaning?.kind !== 'code') return;
    const classValue = props.get('className') ?? props.get('class');
    const passed = hasSpread ? incoming : NO_CALLER;
    const classes = classValue ? classesIn(module, classValue, incoming) : passed.classes;
    const css = props.has('css')
      ? branchesOf(props.get('css')!).flatMap((node) =>
          isGivenProp(module, node, /^css$/)
            ? incoming.css
            : { pieces: [{ source: node }], given: {} },
        )
      : passed.css;
    const handed = Object.entries(incoming.given).filter(([name]) => hasSpread || props.has(name));

    for (const choices of choicesIn(module, props)) {
      const given = { ...Object.fromEntries(handed), ...choices.given };
      if (!Object.keys(given).length && !css.length && !classes.some(({ pieces }) => pieces.length))
        continue;
      const next = { given, classes, css, depth: incoming.depth };
      if (meaning.kind === 'code') visitComponent(meaning, next);
      else if (meaning.site.kind === 'component') visitStyled(meaning.site, next);
    }
  }

  function visitAll(
    module: Module,
    calls: readonly CallExpression[],
    usages: readonly Usage[],
    incoming: Incoming,
  ): void {
    for (const call of calls) found.push(...(combinationsOfCall(module, call, incoming) ?? []));
    for (const usage of usages) visitUsage(usage, incoming);
  }

  function visitComponent(component: Located, incoming: Incoming): void {
    if (incoming.depth >= MAX_DEPTH_OF_COMPONENTS) return;
    const { module, node } = component;
    const calls = module.calls.filter((call) => node.type === 'Program' || encloses(node, call));
    visitAll(module, calls, usagesIn(component), { ...incoming, depth: incoming.depth + 1 });
  }

  for (const module of modules) visitAll(module, module.calls, usagesOf(module), NO_CALLER);
  for (const site of components) {
    const settings = meaningOf(site.module, argumentsOfStyled(site).settings);
    const defaults = memberOf(settings, 'defaultProps');
    const props =
      defaults?.kind === 'object' && defaults.node.type === 'ObjectExpression'
        ? propertiesOf(defaults.node).values
        : new Map();
    for (const { given } of choicesIn(site.module, props))
      visitStyled(site, { ...NO_CALLER, given });
  }
  return found;
}
