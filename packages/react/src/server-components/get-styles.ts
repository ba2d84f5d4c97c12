import type { Cx, RenderOptions, Sheet } from '@atomsheet/core';
import { createCx, isAtom, sourceOf, type Store } from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';
import * as React from 'react';
import { Carrier } from './carrier';
import { requestStore } from './request';
import { encode } from './wire';

export interface Styles<Sheets extends readonly Sheet[]> {
  readonly cx: Cx<Sheets>;
  /** Brings the rules of every `cx` call to the page. Render it before what uses the classes. */
  readonly styles: React.ReactElement;
}

/** The atoms of a class string. */
function atomsOf(className: string, { rules }: Store): Rule[] {
  return className
    .split(' ')
    .map((name) => rules.get(name))
    .filter(isAtom);
}

/** Gives `cx` with no hook and no provider, for a Server Component. Call it on each render. */
export function getStyles<One extends Sheet>(sheet: One, options?: RenderOptions): Styles<[One]>;
export function getStyles<const Many extends readonly Sheet[]>(
  sheets: Many,
  options?: RenderOptions,
): Styles<Many>;
export function getStyles(
  sheets: Sheet | readonly Sheet[],
  options?: RenderOptions,
): Styles<readonly Sheet[]> {
  const store = requestStore();
  const parsed = [sheets].flat().map((sheet) => sourceOf(sheet).parse(options));
  const classesOf = createCx(parsed, store);
  const used = new Set<string>();

  function cx(...parts: unknown[]): string {
    const className = classesOf(...parts);
    used.add(className);
    return className;
  }

  // React calls this once the caller has returned, and so after its last `cx` call.
  function CollectedStyles(): React.ReactElement {
    const rules = [...used].flatMap((className) => atomsOf(className, store));
    return React.createElement(Carrier, { $rules: encode(rules) });
  }

  return { cx, styles: React.createElement(CollectedStyles) };
}
