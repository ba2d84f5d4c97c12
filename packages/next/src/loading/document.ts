import { AtomsheetError } from '@atomsheet/core';
import { FILE_ATTRIBUTE } from '@atomsheet/core/target';

/**
 * Makes the Pages Router's `Head` end with the link to the CSS file. Every document has it, also the
 * one that Next supplies, and its own children would come before the app's CSS.
 */
export function linkInDocument(source: string, asset: string): string {
  if (!/\bclass Head\b/.test(source)) {
    throw new AtomsheetError(
      'withAtomsheet cannot link its CSS file in this version of Next. Update Atomsheet, or set compile: false.',
    );
  }
  return `${source}
{
  const { cloneElement, createElement } = require('react');
  const { render } = Head.prototype;
  Head.prototype.render = function () {
    const { props, context } = this;
    const head = render.call(this);
    const link = createElement('link', {
      rel: 'stylesheet',
      href: (context.assetPrefix ?? '') + '/_next/${asset}' + (context.cssAssetQueryString ?? context.assetQueryString ?? ''),
      crossOrigin: props.crossOrigin || context.crossOrigin,
      nonce: props.nonce || context.nonce,
      '${FILE_ATTRIBUTE}': '',
    });
    return cloneElement(head, null, head.props.children, link);
  };
}
`;
}
