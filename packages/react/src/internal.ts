// What the other workspaces need from the React binding. None of it is public.
export { nameOf } from './component-name';
export { EngineContext, StyleProvider, useContext } from './provider';
export { renderOnServer } from './server-components/styled';
export { useStyledElement } from './styled/component';
export { sheetOfCssProp } from './styled/css-prop';
export { createStyledWith } from './styled/factory';
export type { AsBound, Polymorphic, TypeAs } from './styled/polymorphic';
export type { Reader } from './styled/reader';
