import type { Surroundings } from '@atomsheet/core/internal';
import { createContext } from 'react';

const NONE: Surroundings = {};

/** The themes and the direction. */
export const ThemeContext = /* @__PURE__ */ createContext(NONE);

/** Only the direction. Sheets that no theme changes read this one, so a switch passes them by. */
export const DirectionContext = /* @__PURE__ */ createContext(NONE);
