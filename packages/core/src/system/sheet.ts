import type { ColorScheme, ContrastLevel } from '@aesthetic/types';
import { DEV } from '../development';
import { refuse } from '../error';
import { suggest } from '../nearest';
import { expectData } from '../parser/block';
import type { ParsedBlock, ParsedElement, ParsedSheet } from '../parser/model';
import { identify, parseSheet } from '../parser/sheet';
import { activeBlocks } from '../resolver/selection';
import type { SheetSource } from '../sheet';
import { withPrefixedClasses } from './class-variants';
import { spellConditions } from './conditions';
import { attach, createExpand } from './dialect';
import { type Guard, interleave } from './guards';
import { evaluate, type Factory } from './helpers';
import { mergeBlockMaps } from './merge';
import { perTheme } from './per-theme';
import type { Settings } from './settings';
import type { ThemeState } from './theme';

/** The themes that an override is for. Every part that is given must hold. */
interface Occasion {
  readonly scheme?: ColorScheme;
  readonly contrast?: ContrastLevel;
  readonly theme?: ThemeState | string;
}

interface SystemSheetSource extends SheetSource {
  addOverride(occasion: Occasion, factory: Factory): this;
  addColorSchemeOverride(scheme: ColorScheme, factory: Factory): this;
  addContrastOverride(contrast: ContrastLevel, factory: Factory): this;
  addThemeOverride(theme: ThemeState | string, factory: Factory): this;
}

function isFor({ scheme, contrast, theme: wanted }: Occasion, theme: ThemeState): boolean {
  return (
    (scheme ?? theme.scheme) === theme.scheme &&
    (contrast ?? theme.contrast) === theme.contrast &&
    (!wanted || theme.lineage.includes(typeof wanted === 'string' ? wanted : wanted.name))
  );
}

function parseInSystem(
  settings: Settings,
  source: unknown,
  isRtl: boolean,
  identity: string,
): ParsedSheet {
  const parsed = parseSheet(source, createExpand(settings, isRtl), identity);
  const spell = spellConditions.bind(null, settings.conditions);
  const { mergeClasses } = settings;
  const tidy: ParsedElement['tidy'] = mergeClasses
    ? (names) => (names.length ? [mergeClasses(names.join(' '))] : names)
    : undefined;
  return new Map(
    [...parsed].map(([name, element]) => {
      const blocks = element.blocks.map((block) => ({
        ...block,
        declarations: block.declarations.map((declaration) => attach(settings, declaration)),
      }));
      const attached = { ...element, blocks, spell, tidy };
      return [
        name,
        settings.prefixClass
          ? withPrefixedClasses(attached, settings.conditions, settings.prefixClass)
          : attached,
      ];
    }),
  );
}

/** One element that looks, under each theme of a switch, as that theme's element does. */
function joinElements(
  elements: readonly ParsedElement[],
  guards: readonly (readonly Guard[])[],
): ParsedElement {
  return {
    ...elements[0]!,
    memo: undefined,
    blocks: elements.flatMap((element) => element.blocks),
    variantNames: elements.flatMap((element) => element.variantNames),
    select(selection) {
      const active = elements.map((element) => activeBlocks(element, selection));
      const lists = active.map((blocks) =>
        blocks.flatMap((block) =>
          block.declarations.map((declaration) => ({ block, declaration })),
        ),
      );
      // Outside classes cannot be guarded, so those of all the themes apply.
      const classes = [...new Set(active.flat().flatMap((block) => block.classes))];
      return [
        { terms: [], declarations: [], classes, label: false },
        ...interleave(lists, guards).map(({ block, declaration }): ParsedBlock => ({
          ...block,
          classes: [],
          declarations: [declaration],
        })),
      ];
    },
  };
}

function joinSheets(
  sheets: readonly ParsedSheet[],
  guards: readonly (readonly Guard[])[],
): ParsedSheet {
  const absent: ParsedElement = { blocks: [], variantNames: [], defaults: {} };
  const names = sheets.flatMap((sheet) => [...sheet.keys()]);
  return new Map(
    names.map((name) => [
      name,
      joinElements(
        sheets.map((sheet) => sheet.get(name) ?? absent),
        guards,
      ),
    ]),
  );
}

/** A sheet of the system whose theme-less state is `base`. */
export function createSystemSheet(
  base: ThemeState,
  factory: Factory,
  name?: string,
): SystemSheetSource {
  const { settings } = base;
  const overrides: { occasion: Occasion; factory: Factory }[] = [];
  const unpatched: ParsedSheet[] = [];
  let first: ReturnType<typeof evaluate> | undefined;
  let identity: string | undefined;
  const evaluateOnce = (): ReturnType<typeof evaluate> => (first ??= evaluate(factory, base));

  function compile(theme: ThemeState, isRtl: boolean): ParsedSheet {
    const { source: baseSource, isThemed } = evaluateOnce();
    const elements = expectData(baseSource, []);
    // Markers come from the theme-less sheet, so that they match across themes.
    identity ??= (name ?? '') + settings.prefix + identify(elements);

    const patches = [
      ...overrides.filter(({ occasion }) => isFor(occasion, theme)).map((each) => each.factory),
      ...(theme.components.get(name!) ?? []).flatMap((component) => component.styles ?? []),
    ];
    if (!patches.length && (!isThemed || theme === base)) {
      return (unpatched[+isRtl] ??= parseInSystem(settings, baseSource, isRtl, identity));
    }

    const source = patches.reduce<object>(
      (merged, patch) => {
        const changes = expectData(evaluate(patch, theme).source, [theme.name]);
        for (const element of Object.keys(changes)) {
          if (!Object.hasOwn(merged, element)) {
            refuse(
              'element',
              element,
              [theme.name, name ?? 'override'],
              DEV && suggest(element, Object.keys(merged)),
            );
          }
        }
        return mergeBlockMaps(merged, changes, []);
      },
      isThemed ? expectData(evaluate(factory, theme).source, []) : elements,
    );
    return parseInSystem(settings, source, isRtl, identity);
  }

  const startAfresh = (): SheetSource['parse'] => perTheme(base, { compile, join: joinSheets });

  const sheet: SystemSheetSource = {
    name,
    createSibling: settings.createSheet,
    parse: startAfresh(),
    isThemed: () => evaluateOnce().isThemed || !!overrides.length || settings.restyled.has(name!),
    addOverride(occasion, override) {
      overrides.push({ occasion, factory: override });
      sheet.parse = startAfresh();
      return sheet;
    },
    addColorSchemeOverride: (scheme, override) => sheet.addOverride({ scheme }, override),
    addContrastOverride: (contrast, override) => sheet.addOverride({ contrast }, override),
    addThemeOverride: (theme, override) => sheet.addOverride({ theme }, override),
  };
  return sheet;
}
