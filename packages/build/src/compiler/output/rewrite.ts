import type { Animation } from '@atomsheet/system/internal';
import type { Node } from '@babel/types';
import { childrenOf } from '../../syntax-tree';
import { type Located, meaningOf } from '../definitions/meaning';
import { argumentsOfStyled, type Site } from '../definitions/site';
import { type Binding, initialValueOf, type Module } from '../program/module';
import { bare, isFunctionNode } from '../program/nodes';
import { type BuiltGlobals, rulesOfGlobals } from '../styles/globals';
import type { BuiltSheet, BuiltSheets } from '../styles/sheets';
import { type BuiltSystem, themesOfSystem } from '../styles/systems';
import { bracketsOf, createEditor, type Editor, type ModuleEdits, PURE } from './editor';
import {
  callOf,
  codeOfSheet,
  type Encode,
  formsOf,
  literal,
  namesOf,
  textsOfSheet,
} from './literals';
import { rewriteSystem, rewriteTheme } from './rewrite-system';

/** All that the build has worked out, as the rewriting needs it. */
export interface Plan {
  readonly modules: readonly Module[];
  readonly sites: readonly Site[];
  readonly systems: readonly BuiltSystem[];
  readonly built: BuiltSheets;
  readonly globals: readonly BuiltGlobals[];
  readonly animations: ReadonlyMap<Site, Animation>;
  readonly isStyledParsing: boolean;
  readonly pureBindings: ReadonlySet<Binding>;
  readonly encode: Encode;
}

const REACT_ENTRY = 'atomsheet/compiled/react';

function rewriteSheet(editor: Editor, site: Site, sheet: BuiltSheet, plan: Plan): void {
  const { module, node } = site;
  const code = codeOfSheet(editor, sheet, plan.encode);
  for (const { callee, end } of site.overrides) {
    const name = (bare(callee) as Node & { property: Node }).property;
    editor.replace({ start: module.source.lastIndexOf('.', name.start!), end }, '');
  }
  if (!sheet.system) return editor.replace(node, code);

  editor.wrap(node, PURE);
  const { name } = sheet.source;
  const given = `(${code}${name ? `,${literal({ name })}` : ''})`;
  if (site.maker !== 'createFileSheet') return editor.replace(bracketsOf(module, node), given);
  const [create] = node.arguments;
  editor.replace(node, module.source.slice(create!.start!, create!.end!) + given);
}

function rewriteComponent(editor: Editor, site: Site, plan: Plan): void {
  const { node, styled, system, marker, tag } = site;
  const sheet = plan.built.sheets.get(site);
  if (sheet)
    editor.replace(argumentsOfStyled(site).styles!, codeOfSheet(editor, sheet, plan.encode));
  if (plan.built.rewired.has(site)) {
    editor.wrap(node, PURE);
    if (!system)
      editor.replace(
        styled!,
        editor.use(plan.isStyledParsing ? 'parsingStyled' : 'styled', REACT_ENTRY),
      );
  }
  // Compiled selectors hold the marker, also that of a component that stays interpreted.
  if (!marker) return;
  const gap = node.arguments.length < (tag ? 2 : 3) ? ',void 0' : '';
  const last = node.arguments.at(-1)!;
  const isInBrackets = last.extra?.parenthesized;
  const hasComma = node.extra?.trailingComma !== undefined;
  const text = `${gap},${literal(marker)}`;
  editor.insert(
    isInBrackets ? node.end! - 1 : last.end!,
    isInBrackets && hasComma ? text.slice(1) : text,
  );
}

function rewriteGlobals(editor: Editor, globals: BuiltGlobals): void {
  const { site, system, source } = globals;
  const themes = themesOfSystem(system);
  const printed = formsOf(system, themes, (surroundings) =>
    source.print(source.parse(surroundings)),
  );
  const names = namesOf(rulesOfGlobals(globals).map(({ name }) => name));
  editor.replace(site.node.arguments[0]!, callOf(editor, 'globalStyles', printed, names));
}

/** Lets a bundler drop a constant that only compiled styles used, though it is made by a call. */
function markPure(editor: Editor, binding: Binding): void {
  const { module, node } = binding;
  const value = node.type === 'VariableDeclarator' && initialValueOf(binding);
  const isWork = value && /[(`]|\.\.\./.test(module.source.slice(value.start!, value.end!));
  const hasSite = (inner: Node): boolean =>
    (inner.type === 'CallExpression' && !!meaningOf(module, inner)) ||
    childrenOf(inner).some(hasSite);
  if (isWork && !isFunctionNode(value) && !hasSite(value))
    editor.wrap(value, `${PURE}(()=>(`, '))()');
}

/** The edits for each module that has any. */
export function rewriteModules(plan: Plan): Map<Module, ModuleEdits> {
  const editors = new Map<Module, Editor>();
  const editorOf = ({ module }: { module: Module }): Editor =>
    editors.get(module) ?? editors.set(module, createEditor(module)).get(module)!;
  const isEditable = ({ module, node }: Located): boolean =>
    !module.barrier && node.end! <= module.source.length;

  const filedGlobals = new Set(plan.globals.flatMap(({ site, isFiled }) => (isFiled ? site : [])));
  for (const site of plan.sites.filter(isEditable)) {
    const editor = editorOf(site);
    const sheet = plan.built.sheets.get(site);
    const animation = plan.animations.get(site);
    if (site.kind === 'component') rewriteComponent(editor, site, plan);
    else if (sheet) rewriteSheet(editor, site, sheet, plan);
    else if (site.kind === 'globals' && !filedGlobals.has(site))
      editor.wrap(site.node, `${editor.use('passing')}(`, ')');
    else if (animation) {
      const { ltr, rtl } = animation;
      editor.wrap(site.node, PURE);
      editor.replace(
        site.node.arguments[0]!,
        callOf(editor, 'keyframes', ltr, rtl === ltr ? undefined : rtl),
      );
    }
  }
  for (const [key, sheet] of plan.built.sheets) {
    if ('maker' in key) continue;
    const editor = editorOf(sheet);
    const code = callOf(editor, 'css', textsOfSheet(sheet, plan.encode)[0], namesOf(sheet.names));
    editor.replace(key, code);
  }
  for (const globals of plan.globals) rewriteGlobals(editorOf(globals.site), globals);

  for (const system of plan.systems) {
    if (!system.isOpen) rewriteSystem(editorOf(system.site), system);
    for (const [site, theme] of [...system.themes, ...system.switches].filter(
      ([site]) => isEditable(site) && !site.isUnused,
    )) {
      const editor = editorOf(site);
      const names = literal(namesOf(theme.rules.map(({ name }) => name)));
      if (system.isOpen || 'guards' in theme)
        editor.wrap(site.node, `${editor.use('filed')}(${names},`, ')');
      else rewriteTheme(editor, site, theme, system);
    }
  }

  for (const module of plan.modules.filter(({ barrier }) => !barrier)) {
    for (const node of module.calls) {
      if (meaningOf(module, node)?.kind !== 'styled') continue;
      const editor = editorOf({ module });
      editor.wrap(node, PURE);
      editor.replace(
        node.callee,
        editor.use(plan.isStyledParsing ? 'createParsingStyled' : 'createStyled', REACT_ENTRY),
      );
    }
  }
  for (const binding of plan.pureBindings)
    if (isEditable(binding)) markPure(editorOf(binding), binding);

  const all = [...editors].map(([module, editor]) => [module, editor.finish()] as const);
  return new Map(all.filter(([, { edits }]) => edits.length));
}
