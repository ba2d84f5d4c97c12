// The loader for both Turbopack and webpack. The configuration names it by its path.
import fs from 'node:fs';
import { SHEET_FILE } from '@atomsheet/build/internal';
import { AtomsheetError } from '@atomsheet/core';
import { cached } from '@atomsheet/core/common';
import { type LoaderContext, withoutStack } from './loading/context';
import { linkInDocument } from './loading/document';
import { editModule } from './loading/module';
import { redirectedSheet, redirectSheets } from './loading/redirect';
import { loadSheet } from './loading/sheet';
import { NEXT_DOCUMENT, type Plan } from './plan';

interface Loaded {
  readonly code: string;
  readonly map?: unknown;
}

const plans = new Map<string, Plan>();
const readPlan = (file: string): Plan => JSON.parse(fs.readFileSync(file, 'utf8'));

async function transform(context: LoaderContext, given: Loaded): Promise<Loaded> {
  const options = context.getOptions();
  const plan = options.planFile ? cached(plans, options.planFile, readPlan) : undefined;
  const named = redirectedSheet(context) ?? context.resourcePath;
  // Another plugin's module may be no file.
  const file = fs.existsSync(named) ? fs.realpathSync.native(named) : named;

  if (SHEET_FILE.test(file)) return { code: await loadSheet(context, file, plan) };
  if (plan && NEXT_DOCUMENT.test(file))
    return { ...given, code: linkInDocument(given.code, plan.asset) };
  const output = editModule(given.code.replace(/^\ufeff/, ''), file, options, plan);
  if (!output) return given;
  const map = output.generateMap({ source: file, includeContent: true, hires: 'boundary' });
  return { code: output.toString(), map: { ...map } };
}

async function load(context: LoaderContext, given: Loaded): Promise<Loaded> {
  const { code, map } = await transform(context, given);
  return { code: await redirectSheets(context, code, context.resourcePath), map };
}

export default function loader(this: LoaderContext, source: string, sourceMap?: unknown): void {
  const done = this.async();
  load(this, { code: source, map: sourceMap }).then(
    ({ code, map }) => done(null, code, map),
    (error: unknown) => done(error instanceof AtomsheetError ? withoutStack(error) : error),
  );
}
