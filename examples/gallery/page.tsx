import { createEngine } from 'atomsheet';
import { StyleProvider } from 'atomsheet/react';
import { renderStyleTags } from 'atomsheet/server';
import { renderToString } from 'react-dom/server';
import { Gallery } from './Gallery';
import { themeSwitch } from './system';

/**
 * Each request has its own engine, so a response holds only the rules that its page used and that the
 * CSS file lacks. Only a compiled build has that file.
 */
export function renderPage(nonce: string, cssFile?: string): string {
  const engine = createEngine({ nonce });
  const app = renderToString(
    <StyleProvider engine={engine}>
      <Gallery />
    </StyleProvider>,
  );

  const link = cssFile
    ? `<link rel="stylesheet" nonce="${nonce}" href="${cssFile}" data-atomsheet-file>`
    : '';

  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Atomsheet gallery</title>
    <link rel="icon" href="data:,">
    <script nonce="${nonce}">${themeSwitch.script}</script>
    ${link}
    ${renderStyleTags(engine)}
    <script defer nonce="${nonce}" src="/client.js"></script>
  </head>
  <body><div id="root">${app}</div></body>
</html>`;
}
