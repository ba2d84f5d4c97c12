import type { Data } from '@atomsheet/core/internal';
import { type Component, createComponentMaker } from './component';
import { type Config, readConfig, type Scales } from './config';
import { createCssFunction } from './css';
import { createGlobalCss, createKeyframes } from './globals';
import { createOutput, type Output } from './output';
import { createTheme } from './theme';

export type Options = Partial<Config> & { readonly root?: Document | ShadowRoot | null };

/** What `createStitches` gives, and what `styled` needs on top. */
export interface Instance {
  readonly members: Record<string, unknown>;
  readonly makeComponent: (args: readonly unknown[]) => Component;
  readonly output: Output;
}

export function createInstance(options: Options = {}): Instance {
  const config = readConfig(options);
  const output = createOutput(options.root);
  const makeComponent = createComponentMaker(config);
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
    css: (...args: unknown[]) => createCssFunction(makeComponent(args), config, output),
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
  return { members, makeComponent, output };
}

let unconfigured: Instance | undefined;

/** The instance behind the ready-made exports. */
export function defaultInstance(): Instance {
  return (unconfigured ??= createInstance());
}

/** One of the ready-made exports. */
export function readyMade<Member>(name: string): Member {
  return ((...args: unknown[]) =>
    (defaultInstance().members[name] as (...args: unknown[]) => unknown)(...args)) as Member;
}
