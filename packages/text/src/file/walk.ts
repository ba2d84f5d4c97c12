import type { Entry } from '@atomsheet/core/common';
import type { Source } from '@atomsheet/core/parser';
import {
  isDefinition,
  isLayerName,
  keywordOf,
  print,
  readTokens,
  splitList,
  trim,
} from '@atomsheet/core/syntax';
import { checkCondition, readClasses, readDefaults } from '../checks';
import { keyOfProperty } from '../names';
import type { AtRuleNode, RuleNode, TextNode } from '../nodes';
import { checkAt, TextError } from '../position';
import { spellTokens } from '../scan';
import { type ClassScope, joinList, markClasses } from './classes';
import { addCompositions, isComposes } from './composes';
import type { FileContents, Piece } from './contents';
import { addDefinition } from './definitions';
import { asRelative, flattenSelectors } from './flatten';
import { readSelectorList, vendorGuardsOf } from './lists';
import { checkKnownAtRule, checkPlainQuery, refuseAtRule } from './refusals';
import { readFileValue } from './values';

/** Where in a file a block stands. */
interface Site extends Pick<Piece, 'offset' | 'conditions' | 'scoped'> {
  /** Those of the rule around it, written out. There are none at the top level. */
  readonly selectors: readonly Source[];
  readonly scope: ClassScope;
  /** The full name of its layer. */
  readonly layer?: string;
  readonly rule?: number;
}

/** The at-rules that hold rules, and have no name of a system's. */
const GROUPING = /^@(?:media|supports|container|starting-style|raw|variants)$/;

function isEntry(node: TextNode): boolean {
  return (
    node.type === 'declaration' ||
    (node.type === 'at-rule' && /^@(?:class|defaults)$/.test(node.name))
  );
}

function namesScope(branch: Source): boolean {
  return branch.some(
    (token, index) => token.text === ':' && keywordOf(branch[index + 1]) === 'scope',
  );
}

/** Goes through the statements of a file, and adds what they say to `contents`. */
export function walkFile(statements: readonly TextNode[], contents: FileContents): void {
  const { settings, budget, pieces, layers } = contents;
  let [rules, positions, anonymous] = [0, 0, 0];

  function readEntry(node: TextNode, site: Site): Entry[] {
    if (node.type === 'at-rule') {
      const isClass = node.name === '@class';
      return [[node.name, isClass ? readClasses(node) : Object.fromEntries(readDefaults(node))]];
    }
    // Emotion's `label` only names a class.
    if (node.type !== 'declaration' || node.name.toLowerCase() === 'label') return [];
    if (isComposes(node)) {
      const isPlain = !site.scoped && site.conditions.every((each) => each.startsWith('@layer '));
      addCompositions(node, isPlain ? site.selectors : [], contents);
      return [];
    }
    const value = readFileValue(node, contents);
    return value === undefined ? [] : [[keyOfProperty(node.name), value]];
  }

  function addRun(run: readonly TextNode[], site: Site): void {
    const { selectors, conditions, scoped, offset, rule = 0 } = site;
    if (run[0] && !selectors.length) {
      if (run[0].type === 'declaration' && run[0].name[0] === '$') readFileValue(run[0], contents);
      const what = run[0].type === 'declaration' ? 'this declaration' : 'this';
      throw new TextError(`Put ${what} in a class.`, run[0].offset);
    }
    const entries = run.flatMap((node) => readEntry(node, site));
    const position = ++positions;
    for (const selector of selectors) {
      budget.spend(offset, { selectors: spellTokens(selector).length });
      pieces.push({ offset, rule, position, conditions, selector, scoped, entries });
    }
  }

  /** `isRule`: even with no declaration the block is noted, since it names an element. */
  function walkBlock(nodes: readonly TextNode[], site: Site, isRule: boolean): void {
    // Without written order, the declarations in an at-rule come before its nested blocks.
    const ordered =
      isRule || settings.order
        ? nodes
        : [...nodes.filter(isEntry), ...nodes.filter((node) => !isEntry(node))];
    let run: TextNode[] = [];
    let isNoted = !isRule && nodes.length > 0;
    for (const node of [...ordered, undefined]) {
      if (node && isEntry(node)) {
        run.push(node);
        continue;
      }
      if (run.length || !isNoted) addRun(run, site);
      [run, isNoted] = [[], true];
      if (node?.type === 'rule') walkRule(node, site);
      else if (node?.type === 'at-rule') walkAtRule(node, site);
    }
  }

  function readSelectors(
    list: Source,
    { scope }: Site,
    offset: number,
  ): ReturnType<typeof markClasses> {
    if (splitList(list).some((branch) => !trim(branch).length)) {
      throw new TextError('A selector is missing. Write it, or remove the stray comma.', offset);
    }
    return markClasses(list, scope, offset);
  }

  function enter(branches: readonly Source[], site: Site, offset: number): Site {
    const selectors = checkAt(offset, () => flattenSelectors(site.selectors, branches, offset));
    return { ...site, offset, selectors, rule: site.rule ?? ++rules };
  }

  function walkRule({ selector, nodes, offset }: RuleNode, site: Site): void {
    const { branches, scope } = readSelectors(
      checkAt(offset, () => readSelectorList(selector)),
      site,
      offset,
    );
    if (site.scoped) {
      const head = joinList(
        branches.map((branch) => (namesScope(branch) ? branch : asRelative(branch))),
      );
      return walkBlock(nodes, { ...under(site, head), scope, offset }, true);
    }
    // `:global { … }` around rules only sets their scope.
    const isWrapper = !site.selectors.length && branches.length === 1 && !branches[0]!.length;
    const inner = isWrapper ? site : enter(branches, site, offset);
    const guards = settings.order && branches.length > 1 ? vendorGuardsOf(branches) : [];
    walkBlock(nodes, { ...inner, conditions: [...inner.conditions, ...guards], scope }, true);
  }

  /** Goes into a condition, or in `@scope` into any head. */
  function under(site: Site, head: string | Source): Site {
    const { scoped, conditions } = site;
    if (!scoped) return { ...site, conditions: [...conditions, String(head)] };
    const tokens = typeof head === 'string' ? readTokens(head, 'query', []) : head;
    return { ...site, scoped: { ...scoped, heads: [...scoped.heads, tokens] } };
  }

  function walkScope({ params, key, nodes = [], offset }: AtRuleNode, site: Site): void {
    const mark = (text: string): Source =>
      joinList(
        markClasses(
          checkAt(offset, () => readTokens(text, 'query', [])),
          site.scope,
          offset,
        ).branches,
      );
    if (site.scoped) return walkBlock(nodes, under(site, mark(key)), false);

    const prelude = checkAt(offset, () => readTokens(params, 'query', []));
    const start = prelude[0]?.text === '(' ? prelude[0].children! : undefined;
    if (!start && !site.selectors.length)
      throw new TextError('Give "@scope" a root, as in "@scope (.card)".', offset);
    const roots = start ? enter(readSelectors(start, site, offset).branches, site, offset) : site;
    const limit = mark(spellTokens(prelude.slice(start ? 1 : 0)));
    walkBlock(nodes, { ...roots, scoped: { limit, heads: [] } }, false);
  }

  function walkLayer({ params, nodes, offset }: AtRuleNode, site: Site): void {
    const list = checkAt(offset, () =>
      readTokens(params || (nodes ? `_${++anonymous}` : ''), 'layer', []),
    );
    const items = splitList(list).map(trim);
    if (!items.every(isLayerName) || (nodes && items.length > 1)) {
      throw new TextError('Write "@layer a, b;", or one name before a block.', offset);
    }
    const names = items.map((item) => (site.layer ? `${site.layer}.` : '') + print(item));
    for (const name of names) {
      budget.spend(offset, { statements: 1, selectors: name.length });
      layers.add(name);
    }
    if (nodes)
      walkBlock(nodes, { ...under(site, `@layer ${print(list)}`), layer: names[0]! }, false);
  }

  function walkAtRule(node: AtRuleNode, site: Site): void {
    const { name, params, key, nodes } = node;
    if (name !== '@variants') checkKnownAtRule(node);
    if (name === '@layer') return walkLayer(node, site);
    const isRawDefinition =
      name === '@raw' && !site.selectors.length && (!nodes || nodes.some(isEntry));
    if (isDefinition(name) || isRawDefinition)
      return addDefinition(node, site.conditions, contents);
    if (name === '@-moz-document' && nodes)
      return walkBlock(nodes, under(site, `@raw ${key}`), false);
    if (name === '@scope' && nodes) return walkScope(node, site);

    const mayBeCondition = name === '@starting-style' || !!settings.system || !settings.order;
    const isKnown = params ? GROUPING.test(name) : mayBeCondition;
    if (!nodes || !isKnown) refuseAtRule(node);
    checkCondition(node);
    if (settings.order) checkPlainQuery(node);
    if (name === '@variants' && site.scoped)
      throw new TextError('Put "@variants" around "@scope".', node.offset);
    walkBlock(nodes, under(site, key), false);
  }

  walkBlock(statements, { offset: 0, conditions: [], selectors: [], scope: 'unmarked' }, false);
}
