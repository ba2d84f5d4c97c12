import { refuse, sharedByCopies } from '@atomsheet/core/common';
import { isLayerName, print, readTokens } from '@atomsheet/core/syntax';

/** Tailwind's layers, in which `components` lies between its reset and its utilities. */
const TAILWIND = ['properties', 'theme', 'base', 'components', 'utilities'];

/** Past this many, systems are made from data, and the earliest are forgotten. */
const MAX_LAYERS = 32;

/** The layers of the systems so far. Of two systems, the later has the stronger layer. */
const defined = /* @__PURE__ */ sharedByCopies('layers', () => new Set<string>());

export interface Layer {
  readonly name: string;
  /** The statement that puts it among the others, wherever the system's CSS stands in a page. */
  readonly order: string | undefined;
}

export function defineLayer(given: string): Layer {
  const path = ['createSystem()'];
  const tokens = readTokens(String(given), 'layer', path);
  if (!isLayerName(tokens)) {
    refuse('layer', given, path, 'Use words joined by dots, none starting with a digit.');
  }

  const name = print(tokens);
  if (defined.size > MAX_LAYERS) defined.clear();
  for (const each of tokens[0]!.text === 'components' ? TAILWIND : []) {
    defined.delete(each);
    defined.add(each);
  }
  defined.add(name);
  return { name, order: defined.size > 1 ? `@layer ${[...defined].join()};` : undefined };
}
