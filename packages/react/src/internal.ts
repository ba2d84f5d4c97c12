// What the other workspaces need from the React binding. None of it is public.
export { nameOf } from './component-name';
export { EngineContext, StyleProvider } from './provider';
export type { AsBound, Polymorphic, TypeAs } from './styled/polymorphic';
