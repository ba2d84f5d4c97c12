'use client';

import { createEngine, type Engine } from '@atomsheet/core';
import { GLOBAL_ATTRIBUTE, STYLE_ATTRIBUTE } from '@atomsheet/core/internal';
import { StyleProvider } from '@atomsheet/react/internal';
import { MOVE_TO_HEAD, takeUnsent } from '@atomsheet/server/internal';
import { useServerInsertedHTML } from 'next/navigation';
import * as React from 'react';

export interface NextStyleProviderProps {
  /** The Content Security Policy nonce of this request. */
  nonce?: string | undefined;
  children?: React.ReactNode;
}

/** Gives, on each call, the elements for what the engine has rendered since the last. */
function createFlush(engine: Engine, nonce: string | undefined): () => React.ReactNode {
  const raw = (tag: string, __html: string, attributes?: object): React.ReactElement =>
    React.createElement(tag, { ...attributes, nonce, dangerouslySetInnerHTML: { __html } });
  let isLate = false;

  return () => {
    const { blocks, rules } = takeUnsent(engine);
    const tags = blocks.flatMap(({ name, css }) => [
      raw('style', css, { [GLOBAL_ATTRIBUTE]: name }),
      isLate && raw('script', MOVE_TO_HEAD),
    ]);
    const css = rules.map((rule) => rule.css).join('\n');
    if (css) tags.push(raw('style', css, { [STYLE_ATTRIBUTE]: '' }));
    isLate = true;
    return React.createElement(React.Fragment, null, ...tags);
  };
}

/** Wraps the children of the App Router's root layout, and streams each request's rules. */
export function NextStyleProvider({ nonce, children }: NextStyleProviderProps): React.ReactElement {
  const [engine] = React.useState(() => createEngine({ nonce }));
  useServerInsertedHTML(createFlush(engine, nonce));
  return React.createElement(StyleProvider, { engine }, children);
}
