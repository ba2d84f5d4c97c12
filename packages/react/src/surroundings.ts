import type { Surroundings } from '@atomsheet/core/internal';
import * as React from 'react';

const NONE: Surroundings = {};

/** The themes and the direction. */
export const ThemeContext = /* @__PURE__ */ React.createContext(NONE);

/** Only the direction. Sheets that no theme changes read this one, so a switch passes them by. */
export const DirectionContext = /* @__PURE__ */ React.createContext(NONE);
