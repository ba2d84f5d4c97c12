import { createEngine } from 'atomsheet';
import { StyleProvider } from 'atomsheet/react';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { Gallery } from './Gallery';

// The engine adopts the server's rules. The nonce lets it add more under the page's policy.
const engine = createEngine({ nonce: document.currentScript?.nonce });

hydrateRoot(
  document.getElementById('root')!,
  <StrictMode>
    <StyleProvider engine={engine}>
      <Gallery />
    </StyleProvider>
  </StrictMode>,
);
