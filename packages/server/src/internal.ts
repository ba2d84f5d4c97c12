// What the other workspaces need from the server package. None of it is public.
export { MOVE_TO_HEAD, MOVE_TO_ORDERED, takeUnsent } from './unsent';
