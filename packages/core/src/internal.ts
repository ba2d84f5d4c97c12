// What the other workspaces need from the core. None of it is public.
export { defaultEngine } from './engine/default';
export { STYLE_ATTRIBUTE } from './target/document';
