import type { ColorScheme, ContrastLevel } from '@aesthetic/types';
import type { Theme } from '@atomsheet/core';
import { DEV, refuse, suggest } from '@atomsheet/core/common';
import type { CreateSheet, ResolvableSheet, SheetSource } from '@atomsheet/core/internal';
import { labelByOrigin, mapDeclarations, type SheetModel } from '@atomsheet/core/model';
import { expectData, identify, readSheet } from '@atomsheet/core/parser';
import { createExpand } from '../dialect/expand';
import { evaluate, type Factory } from '../dialect/helpers';
import { mergeBlockMaps } from '../dialect/merge';
import type { Settings } from '../settings';
import { createSchemeReader, outlookOf, type SchemeReader } from '../themes/outlook';
import { perTheme } from '../themes/per-theme';
import type { ThemeState } from '../themes/theme';
import { attach } from './attach';
import { dress } from './dress';
import { joinSheets } from './switched';

/** The themes that an override is for. Every part that is given must hold. */
interface Occasion {
  readonly scheme?: ColorScheme;
  readonly contrast?: ContrastLevel;
  readonly theme?: Theme | string;
}

export interface SystemSheetSource extends SheetSource {
  addOverride(occasion: Occasion, factory: Factory): this;
  addColorSchemeOverride(scheme: ColorScheme, factory: Factory): this;
  addContrastOverride(contrast: ContrastLevel, factory: Factory): this;
  addThemeOverride(theme: Theme | string, factory: Factory): this;
}

function isFor({ scheme, contrast, theme: wanted }: Occasion, theme: ThemeState): boolean {
  return (
    (scheme ?? theme.scheme) === theme.scheme &&
    (contrast ?? theme.contrast) === theme.contrast &&
    (!wanted || theme.lineage.includes(typeof wanted === 'string' ? wanted : wanted.name))
  );
}

function inSystem(settings: Settings, model: SheetModel): ResolvableSheet {
  const attached = mapDeclarations(model, (declaration) => attach(settings, declaration));
  return dress(settings, attached);
}

/** A sheet of the system whose theme-less state is `base`. */
export function createSystemSheet(
  base: ThemeState,
  factory: Factory,
  options: Parameters<CreateSheet>[1] = {},
): SystemSheetSource {
  const { settings } = base;
  const { name, order = settings.order } = options;
  const overrides: { occasion: Occasion; factory: Factory }[] = [];
  const unpatched: ResolvableSheet[] = [];
  let first: ReturnType<typeof evaluate> | undefined;
  let identity: string | undefined;
  const baseScheme = createSchemeReader(base, base);
  const evaluateOnce = (): ReturnType<typeof evaluate> => (first ??= evaluate(factory, base));

  function compile(theme: ThemeState, isRtl: boolean): ResolvableSheet {
    const { source: baseSource, isThemed } = evaluateOnce();
    const elements = expectData(baseSource, []);
    function read(source: unknown, scheme: SchemeReader): ResolvableSheet {
      const model = readSheet(
        source,
        { order },
        {
          expand: createExpand(settings, isRtl, scheme.read),
          // Markers come from the theme-less sheet, so that they match across themes.
          identify: () => (identity ??= (name ?? '') + settings.prefix + identify(elements)),
        },
      );
      if (DEV) labelByOrigin(model, sheet, factory);
      return inSystem(settings, model);
    }

    const patches = [
      ...overrides.filter(({ occasion }) => isFor(occasion, theme)).map((each) => each.factory),
      ...(theme.components.get(name!) ?? []).flatMap((component) => component.styles ?? []),
    ];
    if (!patches.length) {
      const plain = (): ResolvableSheet => (unpatched[+isRtl] ??= read(baseSource, baseScheme));
      if (theme === base || (!isThemed && plain() && !baseScheme.isUsed)) return plain();
    }

    const outlook = outlookOf(theme, settings);
    const source = patches.reduce<object>(
      (merged, patch) => {
        const changes = expectData(evaluate(patch, outlook).source, [theme.name]);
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
      isThemed ? expectData(evaluate(factory, outlook).source, []) : elements,
    );
    return read(source, createSchemeReader(theme, base));
  }

  const startAfresh = (): SheetSource['parse'] => perTheme(base, { compile, join: joinSheets });

  const sheet: SystemSheetSource = {
    name,
    createSibling: settings.createSheet,
    parse: startAfresh(),
    isThemed: () =>
      evaluateOnce().isThemed ||
      !!overrides.length ||
      settings.family.restyled.has(name!) ||
      // Only reading the sheet tells whether it has a block for a scheme.
      (!!(unpatched[0] ?? sheet.parse()) && baseScheme.isUsed),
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
