import { createRequire } from 'node:module';
import path from 'node:path';
import { bundle, ROOT } from './browser';

export const REACT_VERSIONS = [18, 19];

function aliasesFor(version) {
  const from = createRequire(path.join(ROOT, version === 18 ? 'tests/react-18' : '', 'index.js'));
  const folderOf = (name) => path.dirname(from.resolve(`${name}/package.json`));
  return { react: folderOf('react'), 'react-dom': folderOf('react-dom') };
}

/** Bundles TSX source for the browser, with one major version of React. */
export function bundleForBrowser(source, version, options = {}) {
  return bundle(source, { alias: aliasesFor(version), ...options });
}

/** Bundles TSX source for Node, with one major version of React, and gives its exports. */
export async function loadOnServer(source, version, options = {}) {
  const code = await bundleForBrowser(source, version, {
    platform: 'node',
    format: 'iife',
    ...options,
  });
  return new Function('require', `${code}; return app;`)(require);
}

/** Records a page's console messages and errors in an array. */
export function watchConsole(page) {
  const messages = [];
  page.on('pageerror', (error) => messages.push(error.message));
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) messages.push(message.text());
  });
  return messages;
}

/** Makes a page record the text of each `insertRule` call in `window.inserted`. */
export function recordInsertions() {
  const { insertRule } = CSSStyleSheet.prototype;
  window.inserted = [];
  CSSStyleSheet.prototype.insertRule = function (css, index) {
    window.inserted.push(css);
    return insertRule.call(this, css, index);
  };
}
