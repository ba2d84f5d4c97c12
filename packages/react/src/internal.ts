// What the other workspaces need from the React binding. None of it is public.
export { StyleProvider, useEngine } from './provider';
