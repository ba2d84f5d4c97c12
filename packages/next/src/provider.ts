import { createEngine, type Engine } from '@atomsheet/core';
import { extractedNames } from '@atomsheet/core/target';
import { StyleProvider } from '@atomsheet/react/internal';
import { takeUnsent } from '@atomsheet/server/internal';
import { useServerInsertedHTML } from 'next/navigation.js';
import * as React from 'react';
import {
  globalElement,
  moverElement,
  orderedElement,
  orderedMoverElement,
  rulesElement,
} from './elements';
import { FileContext, type TakeLink } from './file-context';

export interface NextStyleProviderProps {
  /** The Content Security Policy nonce of this request. */
  nonce?: string | undefined;
  children?: React.ReactNode;
}

/** Gives, on each call, the elements for what the engine has rendered since the last. */
function createFlush(
  engine: Engine,
  nonce: string | undefined,
  takeLink: TakeLink | undefined,
): () => React.ReactNode {
  let isLate = false;

  return () => {
    const { ordered, blocks, rules } = takeUnsent(engine);
    const link = takeLink?.(nonce);
    // Next writes the first elements at the end of the head, which is after a file that the app links.
    const followsAtoms = isLate || (!link && extractedNames.size > 0);
    const orderedElements = ordered
      ? [orderedElement(ordered, nonce), isLate && orderedMoverElement(nonce)]
      : [];
    isLate = true;
    return React.createElement(
      React.Fragment,
      null,
      ...orderedElements,
      ...blocks.flatMap((block) => [
        globalElement(block, nonce),
        followsAtoms && moverElement(nonce),
      ]),
      link,
      rules.length > 0 && rulesElement(rules, nonce),
    );
  };
}

/** Wraps the children of the App Router's root layout, and streams each request's rules. */
export function NextStyleProvider({ nonce, children }: NextStyleProviderProps): React.ReactElement {
  const [engine] = React.useState(() => createEngine({ nonce }));
  useServerInsertedHTML(createFlush(engine, nonce, React.useContext(FileContext)));
  return React.createElement(StyleProvider, { engine }, children);
}
