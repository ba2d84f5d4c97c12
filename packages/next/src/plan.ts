// What the configuration hands to the loader, which runs in other processes.
import type { ModuleEdits } from '@atomsheet/build/internal';

/** The result of compiling the whole program. Files are named by their real paths. */
export interface Plan {
  readonly css: string;
  /** The CSS file's path under `/_next`. */
  readonly asset: string;
  readonly edits: Readonly<Record<string, ModuleEdits>>;
  /** The files of the App Router that render a whole document. */
  readonly roots: readonly string[];
}

export interface LoaderOptions {
  readonly root: string;
  /** The module that exports `StyleFile`. */
  readonly linker: string;
  /** Changes with this package. Turbopack would otherwise keep what an older loader gave. */
  readonly version: string;
  /** Its name holds a hash of its content, so that no cache serves the edits of another build. */
  readonly planFile?: string;
  /** In development, the roots of the App Router. Each gets a provider, since there is no CSS file. */
  readonly providedRoots?: readonly string[];
  /** Whether an import of a `.sheet.css` file has to name a script instead. */
  readonly redirectsSheets?: boolean;
}

/** Next's own module with the `Head` of every document of the Pages Router. */
export const NEXT_DOCUMENT = /(?:^|[\\/])next[\\/]dist[\\/](?:esm[\\/])?pages[\\/]_document\.js$/;

export interface LoaderUse {
  readonly loader: string;
  readonly options: LoaderOptions;
}

/** The query parameter by which a script stands in for a `.sheet.css` file. */
export const SHEET_QUERY = 'atomsheet-sheet';
