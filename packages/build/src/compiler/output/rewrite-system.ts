import type { SystemData, ThemeData } from '@atomsheet/compiled/internal';
import { type Data, isData } from '@atomsheet/core/common';
import { rulesUnderThemes, type ThemeState } from '@atomsheet/system/internal';
import type { Site } from '../definitions/site';
import { RUNNING_OPTIONS, writtenOption } from '../styles/openness';
import type { BuiltSystem } from '../styles/systems';
import { bracketsOf, type Editor, PURE } from './editor';
import { callOf, literal } from './literals';

// A system that reads no styles in the app, and its themes, as data.

export function rewriteSystem(editor: Editor, { site, settings, values }: BuiltSystem): void {
  const { prefix, layer, layerOrder, rootRules, conditions, responsiveClasses } = settings;
  const { tokens, ...tokenSet } = settings.tokenSets.at(-1)!;
  const data: SystemData = {
    prefix,
    layer,
    layerOrder,
    rootRules,
    conditions: [...conditions],
    tokenSet,
    values,
  };
  const options = ['extends', ...RUNNING_OPTIONS].flatMap((name) => {
    const node = writtenOption(site, name);
    if (!node) return Reflect.get(settings, name) === true ? `${name}:true` : [];
    const text = site.module.source.slice(node.start!, node.end!);
    return node.type === 'ObjectMethod' ? text : `${name}:${text}`;
  });
  if (responsiveClasses) options.push(`prefixClasses:${editor.use('prefixClasses')}`);
  editor.replace(
    site.node,
    `${PURE}${editor.use('system')}(${literal(data)}${options.length ? `,{${options.join()}}` : ''})`,
  );
}

/** The values that differ from some others, in their groups. */
function changesFrom(values: Data, changed: Data): ThemeData['tokens'] {
  const entries = Object.entries(changed).flatMap(([key, value]) => {
    if (!isData(value)) return value === values[key] ? [] : [[key, value]];
    const inner = changesFrom(values[key] as Data, value);
    return Object.keys(inner).length ? [[key, inner]] : [];
  });
  return Object.fromEntries(entries);
}

export function rewriteTheme(
  editor: Editor,
  { module, node }: Site,
  theme: ThemeState,
  system: BuiltSystem,
): void {
  const { name, scheme, contrast, template, className } = theme;
  const tokens = changesFrom(system.values, theme.tokens);
  const shared = rulesUnderThemes(system.settings);
  const rules = theme.rules.filter((rule) => !shared.includes(rule));
  const components = [...theme.components].flatMap(([sheet, changes]) => {
    const props = changes.flatMap(({ defaultProps }) => (defaultProps ? { defaultProps } : []));
    return props.length ? [[sheet, props] as const] : [];
  });
  const data: ThemeData = {
    name,
    scheme,
    contrast,
    tokens,
    template,
    className,
    rules,
    components,
  };
  editor.wrap(node, PURE);
  editor.replace(bracketsOf(module, node), `(${callOf(editor, 'theme', data)})`);
}
