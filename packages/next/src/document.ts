import { AtomsheetError, createEngine, type Engine } from '@atomsheet/core';
import { StyleProvider } from '@atomsheet/react/internal';
import { takeUnsent } from '@atomsheet/server/internal';
import * as React from 'react';
import { globalElement, orderedElement, rulesElement } from './elements';

interface DocumentOptions {
  /** The Content Security Policy nonce of this request. */
  nonce?: string | undefined;
}

/** The part of Next's `DocumentContext` that is used here. */
interface DocumentContext<Props> {
  renderPage(enhancers?: object): unknown;
  defaultGetInitialProps(context: object, options?: DocumentOptions): Promise<Props>;
}

interface Enhancers {
  enhanceApp?: (App: React.ComponentType) => React.ComponentType;
}

function withEngine(App: React.ComponentType, engine: Engine): React.ComponentType {
  return function StyledApp(props) {
    return React.createElement(StyleProvider, { engine }, React.createElement(App, props));
  };
}

/**
 * The `getInitialProps` of the Pages Router's `_document`. It renders the page with an engine of its
 * own, and adds the style elements to `styles`, which Next writes after the page's style sheets.
 */
export async function getDocumentProps<Props extends { styles?: React.ReactNode }>(
  context: DocumentContext<Props>,
  { nonce }: DocumentOptions = {},
): Promise<Props> {
  if (!context?.renderPage) {
    throw new AtomsheetError(
      'getDocumentProps needs the context of a document. In pages/_document, write ' +
        'Document.getInitialProps = getDocumentProps.',
    );
  }

  const engine = createEngine({ container: null, nonce });
  const renderPage = ({ enhanceApp = (App) => App, ...others }: Enhancers = {}): unknown =>
    context.renderPage({
      ...others,
      enhanceApp: (App: React.ComponentType) => withEngine(enhanceApp(App), engine),
    });
  const props = await context.defaultGetInitialProps({ ...context, renderPage }, { nonce });

  const { ordered, blocks, rules } = takeUnsent(engine);
  const styles = React.createElement(
    React.Fragment,
    null,
    props.styles,
    ordered ? orderedElement(ordered, nonce) : null,
    ...blocks.map((block) => globalElement(block, nonce)),
    // Even an empty element hands the nonce to the client.
    rules.length || nonce ? rulesElement(rules, nonce) : null,
  );
  return { ...props, styles };
}
