'use client';

import type { Surroundings } from '@atomsheet/core/internal';
import { sharedContext } from './context';

/** The surroundings with no theme in them. */
interface Themeless extends Surroundings {
  /** For each system in use, the names of the components that any of its themes changes. */
  readonly restyled?: readonly ReadonlySet<string>[];
}

/** The themes and the direction. */
export const ThemeContext = /* @__PURE__ */ sharedContext<Surroundings>('theme context', {});

/** Sheets that no theme changes read this one, so that a switch passes them by. */
export const ThemelessContext = /* @__PURE__ */ sharedContext<Themeless>('themeless context', {});
