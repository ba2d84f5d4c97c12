import type { LoaderOptions } from '../plan';

/** What both bundlers give to a loader. */
export interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery?: string;
  getOptions(): LoaderOptions;
  getResolve(options: object): (folder: string, request: string) => Promise<string | false>;
  addDependency(file: string): void;
  emitWarning(warning: Error): void;
  async(): (error: unknown, code?: string, map?: unknown) => void;
}

/** The message has the place in the user's file, and a stack would only bury it. */
export function withoutStack(error: Error): Error {
  return Object.assign(error, { stack: error.message, hideStack: true });
}
