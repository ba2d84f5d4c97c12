'use client';

// The loader imports this by its path, and wraps each root of the App Router in it.
import { filed } from '@atomsheet/compiled';
import { FILE_ATTRIBUTE } from '@atomsheet/core/target';
import { workAsyncStorage } from 'next/dist/server/app-render/work-async-storage.external.js';
import { useServerInsertedHTML } from 'next/navigation.js';
import * as React from 'react';
import { FileContext, type TakeLink } from './file-context';

interface StyleFileProps {
  /** The CSS file's path under `/_next`. */
  asset: string;
  children?: React.ReactNode;
}

function attributesOf(
  asset: string,
  nonce: string | undefined,
): Record<string, string | undefined> {
  const prefix = (process.env.__NEXT_ASSET_PREFIX ?? '').replace(/\/$/, '');
  const deployment = process.env.NEXT_DEPLOYMENT_ID;
  return {
    rel: 'stylesheet',
    href: `${prefix}/_next/${asset}${deployment ? `?dpl=${deployment}` : ''}`,
    crossOrigin: process.env.__NEXT_CROSS_ORIGIN,
    nonce,
    [FILE_ATTRIBUTE]: '',
  };
}

function createTakeLink(asset: string): TakeLink {
  // The public way to the nonce is `headers()`, which would make every page dynamic.
  const requestNonce = globalThis.document ? undefined : workAsyncStorage.getStore()?.nonce;
  let isTaken = false;
  return (nonce = requestNonce) => {
    if (isTaken) return null;
    isTaken = true;
    return React.createElement('link', attributesOf(asset, nonce));
  };
}

/** After an error, the server may send an empty page, and leave the root to the browser. */
function addIfMissing(asset: string): void {
  if (document.querySelector(`[${FILE_ATTRIBUTE}][href*="${asset}"]`)) return;
  const link = document.createElement('link');
  const nonce = document.querySelector<HTMLElement>('[nonce]')?.nonce;
  for (const [name, value] of Object.entries(attributesOf(asset, nonce))) {
    if (value !== undefined) link.setAttribute(name, value);
  }
  document.head.append(link);
}

/** It renders once Next has called every provider, one of which may have taken the link. */
function LeftLink({ take }: { take: TakeLink }): React.ReactNode {
  return take();
}

/**
 * Links the CSS file at the end of the head. The link has no `precedence`, so React puts the app's own
 * style sheets before it, also those of a later page.
 */
export function StyleFile({ asset, children }: StyleFileProps): React.ReactElement {
  filed();
  const outer = React.useContext(FileContext);
  const [take] = React.useState(() => outer ?? createTakeLink(asset));
  useServerInsertedHTML(() => React.createElement(LeftLink, { take }));
  React.useInsertionEffect(() => addIfMissing(asset), [asset]);
  return React.createElement(FileContext.Provider, { value: take }, children);
}
