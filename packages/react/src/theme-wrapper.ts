import { createComponentStyles } from '@atomsheet/core';

/** Keeps the element that carries a theme's class out of the layout. */
export const wrapperSheet = /* @__PURE__ */ createComponentStyles(() => ({
  theme: { display: 'contents' },
}));
