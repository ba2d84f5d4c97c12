import type { Data } from '@atomsheet/core/common';
import { createBaseClasses } from './base-classes';
import { type Component, createComponent } from './component';
import { textOf } from './composer';
import { type Config, readConfig, type Scales } from './config';
import { createCssFunction } from './css';
import { createGlobalCss, createKeyframes } from './globals';
import { createOutput, type Output } from './output';
import { createTheme } from './theme';
import type { Stitches } from './types/stitches';
import { configurable, configuredComponent } from './with-config';

export type Options = Partial<Config> & { readonly root?: Document | ShadowRoot | null };

/** Stitches' types call a theme or a class a string, which no object is. So only names are checked. */
type Members<Typed = Stitches> = Record<keyof Typed, unknown>;

export function withTypes<Typed>(members: NoInfer<Members<Typed>>): Typed {
  return members as Typed;
}

/** What `createStitches` gives, and what `styled` needs on top. */
export interface Instance {
  readonly members: Members;
  readonly config: Config;
  readonly makeComponent: (args: readonly unknown[]) => Component;
  readonly output: Output;
}

function createInstance(options: Options): Instance {
  const config = readConfig(options);
  const output = createOutput(options.root);
  const baseClasses = createBaseClasses(config, output);
  const makeComponent = (args: readonly unknown[]): Component =>
    createComponent(args, config, baseClasses);
  const theme = createTheme(
    { name: undefined, scales: config.theme, isRoot: true },
    config,
    output,
  );
  theme.toString();

  const members = {
    config,
    prefix: config.prefix,
    theme,
    css: configurable((args, settings) =>
      createCssFunction(
        configuredComponent({ makeComponent, config }, args, settings),
        config,
        output,
      ),
    ),
    globalCss: (...styles: Data[]) => createGlobalCss(styles, config, output),
    keyframes: (frames: Data) => createKeyframes(frames, config, output),
    createTheme: (first?: string | Scales, second?: Scales) =>
      createTheme(
        typeof first === 'string'
          ? { name: first, scales: second ?? {} }
          : { name: undefined, scales: first ?? second ?? {} },
        config,
        output,
      ),
    getCssText: output.toCss,
    toString: output.toCss,
    reset(): void {
      output.reset();
      theme.toString();
    },
  };
  return { members, config, makeComponent, output };
}

const instances = new Map<string, Instance>();

/** As in Stitches, equal configurations give one instance. The ready-made exports use the empty one. */
export function instanceFor(options: Options = {}): Instance {
  if (options.root) return createInstance(options);
  // This refuses a configuration that has no end, which the next line would not.
  textOf(options, 'createStitches()');
  const key = JSON.stringify(options, (_, value: unknown) =>
    typeof value === 'function' ? String(value) : value,
  );
  if (!instances.has(key)) instances.set(key, createInstance(options));
  return instances.get(key)!;
}

/** One of the ready-made exports. */
export function readyMade<Member>(name: keyof Members): Member {
  return ((...args: unknown[]) =>
    (instanceFor().members[name] as (...args: unknown[]) => unknown)(...args)) as Member;
}

export const readyMadeCss = /* @__PURE__ */ configurable((args, settings) =>
  (instanceFor().members.css as Stitches['css']).withConfig(settings)(...(args as [])),
) as Stitches['css'];
