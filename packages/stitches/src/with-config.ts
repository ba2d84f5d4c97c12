import { isData } from '@atomsheet/core/common';
import { COMPONENT, type Component } from './component';
import { type Composer, createComposer } from './composer';
import { type Config, dashed } from './config';
import type { ComponentConfig } from './types/stitches';

type Arguments = readonly unknown[];

/** `css` or `styled`, with its `withConfig`. */
export function configurable(make: (args: Arguments, settings: ComponentConfig) => object): object {
  const withConfig =
    (settings: ComponentConfig = {}) =>
    (...args: unknown[]) =>
      make(args, settings);
  return Object.assign(withConfig(), { withConfig });
}

function renamed(composer: Composer, { componentId, displayName }: ComponentConfig): Composer {
  const start = `${dashed(composer.config.prefix)}c-`;
  const id = componentId || composer.className.slice(start.length);
  // The name is printed in selectors, and must stay one class.
  const name = `${displayName ? `${displayName}-` : ''}${id}`.replace(/[^\p{L}\p{N}_-]/gu, '-');
  return { ...composer, className: start + name };
}

/** Puts a parent without a type in the place of each style object, to give it its class. */
function withNames(args: Arguments, settings: ComponentConfig, config: Config): Arguments {
  if (!settings.componentId && !settings.displayName) return args;
  return args.map((argument) =>
    isData(argument) && !argument.$$typeof && !(COMPONENT in argument)
      ? { [COMPONENT]: { composers: [renamed(createComposer(argument, config), settings)] } }
      : argument,
  );
}

function withForwarding(component: Component, settings: ComponentConfig): Component {
  const { shouldForwardStitchesProp } = settings;
  if (!shouldForwardStitchesProp) return component;
  return {
    ...component,
    propsFor(props, store) {
      const forwarded = component.propsFor(props, store);
      for (const name in props) {
        if (!Object.hasOwn(forwarded, name) && shouldForwardStitchesProp(name)) {
          forwarded[name] = props[name];
        }
      }
      return forwarded;
    },
  };
}

/** Makes a component with the settings of `withConfig`. */
export function configuredComponent(
  { makeComponent, config }: { makeComponent(args: Arguments): Component; config: Config },
  args: Arguments,
  settings: ComponentConfig,
): Component {
  return withForwarding(makeComponent(withNames(args, settings, config)), settings);
}
