import * as React from 'react';

/** Gives the link to the compiled CSS file, to the first who asks. */
export type TakeLink = (nonce?: string) => React.ReactNode;

/** Lets a provider write the link between its global styles and its atoms. */
export const FileContext = /* @__PURE__ */ React.createContext<TakeLink | undefined>(undefined);
