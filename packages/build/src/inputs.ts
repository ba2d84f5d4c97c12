/** Is told what a build depends on, also when the build then fails. */
export interface Inputs {
  /** Gets a file before it is read. */
  add(file: string): unknown;
  /** Gets a search for files, with what it found. */
  addSearch?(search: () => Promise<string[]>, matches: readonly string[]): void;
}
