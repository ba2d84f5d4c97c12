import type { Container } from '../target/document';
import type { Engine } from '../types';
import { addTheme, createState } from './state';

export interface EngineOptions {
  /** Where the rules go. The default is the document, if there is one; `null` means nowhere. */
  container?: Container | null | undefined;
  /** The Content Security Policy nonce for every style element. */
  nonce?: string | undefined;
}

export function createEngine({
  container = globalThis.document,
  nonce,
}: EngineOptions = {}): Engine {
  const state = createState(container, nonce);
  const methods: Omit<Engine, 'render'> = {
    applyTheme: (theme) => addTheme(state, theme),
    toCss: () => [...state.globals, ...state.store.rules.values()].map(({ css }) => css).join('\n'),
  };
  return Object.assign(state, methods);
}
