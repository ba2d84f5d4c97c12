import type { CallExpression, Node } from '@babel/types';
import { exportOf, type Origin } from '../program/links';
import { type Binding, initialValueOf, type Module, type Target } from '../program/module';
import {
  bare,
  calleeName,
  isFunctionNode,
  memberIn,
  parentNodeOf,
  propertiesOf,
} from '../program/nodes';
import type { Site, SiteKind } from './site';

/** What an expression is known to be, with no code run. */
export type Meaning =
  /** An export of Atomsheet, or with a system, one of that system's functions. */
  | { readonly kind: 'function'; readonly name: string; readonly system?: Site }
  /** With a system, it comes from a call of `createStyled` in some module. */
  | { readonly kind: 'styled'; readonly system: Site | undefined; readonly madeIn?: Module }
  /** What a site gives. `slots` are the members that `withSlots` added. */
  | { readonly kind: 'site'; readonly site: Site; readonly slots?: Located }
  | { readonly kind: 'namespace'; readonly target: Target }
  | ({ readonly kind: 'object' } & Located)
  /** A function, a class, or the module of a Vue file: a component, but no styled one. */
  | ({ readonly kind: 'code' } & Located)
  /** Something from a package that does not use Atomsheet. */
  | { readonly kind: 'foreign' };

export interface Located {
  readonly module: Module;
  readonly node: Node;
}

const SITE_KINDS = new Map<string, SiteKind>([
  ['createSystem', 'system'],
  ['createComponentStyles', 'sheet'],
  ['createFileSheet', 'sheet'],
  ['createTheme', 'theme'],
  ['createThemeSwitch', 'switch'],
  ['createThemeStyles', 'globals'],
  ['keyframes', 'keyframes'],
]);

export const OVERRIDE = /^add(?:ColorScheme|Contrast|Theme)?Override$/;

/** Whether a function defines styles, or leads to one that does. */
export function isMaker(name: string): boolean {
  return SITE_KINDS.has(name) || name === 'createStyled';
}

const ofBindings = new WeakMap<Binding, Meaning | undefined>();
const sites = new WeakMap<CallExpression, Site | undefined>();

export function meaningOfOrigin(origin: Origin | undefined): Meaning | undefined {
  if (!origin || !('target' in origin)) return origin && meaningOfBinding(origin);
  const { target, name } = origin;
  if (target.kind === 'package') return { kind: 'foreign' };
  if (name === '*') return { kind: 'namespace', target };
  if (target.kind !== 'entry' || target.name.includes('stitches')) return undefined;
  return name === 'styled' ? { kind: 'styled', system: undefined } : { kind: 'function', name };
}

function meaningOfExport(target: Target, name: string): Meaning | undefined {
  if (target.kind !== 'module') return meaningOfOrigin({ target, name });
  const { module } = target;
  const isVueFile = name === 'default' && module.file.endsWith('.vue') && module.program;
  return isVueFile
    ? { kind: 'code', module, node: module.program! }
    : meaningOfOrigin(exportOf(module, name));
}

export function meaningOfBinding(binding: Binding): Meaning | undefined {
  if (ofBindings.has(binding)) return ofBindings.get(binding);
  // This ends a cycle.
  ofBindings.set(binding, undefined);
  const { module, node, path, from } = binding;
  const start = node.type === 'VariableDeclarator' ? node.init : initialValueOf(binding);
  let meaning = start && !from && !isReassigned(binding) ? meaningOf(module, start) : undefined;
  for (const name of path) meaning = memberOf(meaning, name);
  if (from) {
    const target = module.targets.get(from.source)!;
    meaning =
      from.name === '*'
        ? meaningOfOrigin({ target, name: '*' })
        : meaningOfExport(target, from.name);
  }
  ofBindings.set(binding, meaning);
  return meaning;
}

export function isReassigned({ references }: Binding): boolean {
  return references.some((node) => {
    const parent = parentNodeOf(node)!;
    return parent.type === 'AssignmentExpression' && parent.left === node;
  });
}

function propertyMeaning({ module, node }: Located, name: string): Meaning | undefined {
  const value = node.type === 'ObjectExpression' && propertiesOf(node).values.get(name);
  return value ? meaningOf(module, value) : undefined;
}

export function memberOf(
  meaning: Meaning | undefined,
  name: string | undefined,
): Meaning | undefined {
  if (!meaning || meaning.kind === 'foreign') return meaning;
  if (name === undefined) return undefined;
  if (meaning.kind === 'namespace') return meaningOfExport(meaning.target, name);
  if (meaning.kind === 'object') return propertyMeaning(meaning, name);
  if (meaning.kind !== 'site') return undefined;
  if (meaning.site.kind === 'system') return { kind: 'function', name, system: meaning.site };
  return meaning.slots && propertyMeaning(meaning.slots, name);
}

function meaningOfCall(module: Module, node: CallExpression): Meaning | undefined {
  const site = siteOf(module, node);
  if (site) return { kind: 'site', site };
  const name = calleeName(node);
  if (OVERRIDE.test(name)) return meaningOf(module, memberIn(bare(node.callee))?.object);

  const [first, second] = node.arguments;
  const callee = meaningOf(module, node.callee);
  const own = callee?.kind === 'function' ? callee.name : undefined;
  if (own === 'createStyled') {
    const system = systemIn(meaningOf(module, first));
    return system && { kind: 'styled', system, madeIn: module };
  }
  if (own !== 'withSlots' && !/^(?:assign|memo|forwardRef|defineComponent)$/.test(name))
    return undefined;

  const inner = meaningOf(module, first);
  if (inner?.kind !== 'site') return inner?.kind === 'code' ? inner : undefined;
  const isWithMembers = inner.site.kind === 'component' && (own || name === 'assign');
  const slots = meaningOf(module, second);
  return isWithMembers
    ? { ...inner, slots: slots?.kind === 'object' ? slots : undefined }
    : undefined;
}

export function systemIn(meaning: Meaning | undefined): Site | undefined {
  return meaning?.kind === 'site' && meaning.site.kind === 'system' ? meaning.site : undefined;
}

export function meaningOf(module: Module, given: Node | undefined): Meaning | undefined {
  const node = given && bare(given);
  if (!node) return undefined;
  const binding = module.bindingOf.get(node);
  if (binding) return meaningOfBinding(binding);
  const member = memberIn(node);
  if (member) return memberOf(meaningOf(module, member.object), member.name);
  if (node.type === 'CallExpression') return meaningOfCall(module, node);
  if (node.type === 'ObjectExpression') return { kind: 'object', module, node };
  const isCode = isFunctionNode(node) || node.type.startsWith('Class');
  return isCode ? { kind: 'code', module, node } : undefined;
}

function readSite(module: Module, node: CallExpression): Site | undefined {
  const common = { module, node, overrides: [] };
  const callee = meaningOf(module, node.callee);
  if (callee?.kind === 'function') {
    const kind = SITE_KINDS.get(callee.name);
    const creator =
      callee.name === 'createFileSheet' ? meaningOf(module, node.arguments[0]) : callee;
    if (!kind || creator?.kind !== 'function') return undefined;
    return { ...common, kind, maker: callee.name, system: creator.system };
  }

  const member = callee ? undefined : memberIn(bare(node.callee));
  const styled = member?.name ? member.object : node.callee;
  const meaning = meaningOf(module, styled);
  if (meaning?.kind !== 'styled') return undefined;
  return {
    ...common,
    kind: 'component',
    maker: 'styled',
    system: meaning.system,
    styled,
    tag: member?.name,
  };
}

/** The site that a call is, if it is one. */
export function siteOf(module: Module, node: CallExpression): Site | undefined {
  if (!sites.has(node)) sites.set(node, readSite(module, node));
  return sites.get(node);
}
