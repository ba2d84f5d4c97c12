/** @jest-environment jsdom */
import { styled as nativeStyled } from 'atomsheet/react';
import { createStitches } from 'atomsheet/stitches';
import { readableCss } from 'atomsheet/testing';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

test('with no provider, a native component restyles a Stitches one', () => {
  const Outer = nativeStyled(createStitches().styled('p', { top: 1 }), { top: 2 });
  const container = document.createElement('div');
  flushSync(() => createRoot(container).render(<Outer />));
  expect(readableCss(container.firstChild.className).match(/top: \d/g)).toEqual(['top: 2']);
});
