import type { ThemeState } from './themes/theme';

/** What the compiler leaves in place of the styles that a system's function is given. */
export interface Precompiled<Made> {
  /** `base` is the system's theme-less state, and `name` the option of the call. */
  inSystem(base: ThemeState, name: string | undefined): Made;
}

export function isPrecompiled<Made>(value: unknown): value is Precompiled<Made> {
  return typeof (value as Partial<Precompiled<Made>> | undefined)?.inSystem === 'function';
}
