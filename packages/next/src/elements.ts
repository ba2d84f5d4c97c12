import type { GlobalBlock } from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';
import {
  GLOBAL_ATTRIBUTE,
  ORDERED_ATTRIBUTE,
  STYLE_ATTRIBUTE,
  UNCLAIMED_ATTRIBUTE,
} from '@atomsheet/core/target';
import { MOVE_TO_HEAD, MOVE_TO_ORDERED } from '@atomsheet/server/internal';
import * as React from 'react';

type Nonce = string | undefined;

function rawElement(tag: string, __html: string, attributes: object): React.ReactElement {
  return React.createElement(tag, { ...attributes, dangerouslySetInnerHTML: { __html } });
}

export function globalElement(
  { name, css, awaitsClaim }: Rule & Partial<GlobalBlock>,
  nonce: Nonce,
): React.ReactElement {
  return rawElement('style', css, {
    [GLOBAL_ATTRIBUTE]: name,
    [UNCLAIMED_ATTRIBUTE]: awaitsClaim ? '' : undefined,
    nonce,
  });
}

export function orderedElement(css: string, nonce: Nonce): React.ReactElement {
  return rawElement('style', css, { [ORDERED_ATTRIBUTE]: '', nonce });
}

/** A script that moves the ordered element before it behind the earlier ones. */
export function orderedMoverElement(nonce: Nonce): React.ReactElement {
  return rawElement('script', MOVE_TO_ORDERED, { nonce });
}

export function rulesElement(rules: readonly Rule[], nonce: Nonce): React.ReactElement {
  const css = rules.map((rule) => rule.css).join('\n');
  return rawElement('style', css, { [STYLE_ATTRIBUTE]: '', nonce });
}

/** A script that moves the element before it ahead of the atoms. */
export function moverElement(nonce: Nonce): React.ReactElement {
  return rawElement('script', MOVE_TO_HEAD, { nonce });
}
