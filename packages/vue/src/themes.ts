import type { Direction } from '@aesthetic/types';
import type { Theme, ThemeSwitch } from '@atomsheet/core';
import { applyTheme } from '@atomsheet/core/internal';
import type { ThemeStyles } from '@atomsheet/system';
import { bestFor, globalSourceOf, nestThemes, wrapperClassOf } from '@atomsheet/system/internal';
import {
  computed,
  type ComputedRef,
  defineComponent,
  type DefineSetupFnComponent,
  h,
  normalizeClass,
  onActivated,
  onDeactivated,
  onMounted,
  provide,
  shallowRef,
  toRaw,
  watch,
} from 'vue';
import { SURROUNDINGS, useEngine, useSurroundings } from './context';

export interface ThemeProviderProps {
  /** Without one, the surrounding themes are applied again, as a teleport needs. */
  theme?: Theme | ThemeSwitch | undefined;
  direction?: Direction | undefined;
  /** The wrapper element. The default is a `div`. Without a `class`, it has `display: contents`. */
  as?: string | undefined;
}

/** Applies a theme, a direction or both to a subtree. */
export const ThemeProvider: DefineSetupFnComponent<ThemeProviderProps> =
  /* @__PURE__ */ defineComponent(
    (props: ThemeProviderProps, { attrs, slots }) => {
      const engine = useEngine();
      const outer = useSurroundings();
      // A theme in a `ref` is a proxy, and themes are known by identity.
      const inner = computed(() => ({
        themes: nestThemes(toRaw(props.theme), outer.value.themes),
        direction: props.direction ?? outer.value.direction,
      }));
      provide(SURROUNDINGS, inner);

      return () => {
        const { themes, direction } = inner.value;
        const classes = themes.map((theme) => applyTheme(engine, theme));
        if (!normalizeClass(attrs.class)) classes.push(wrapperClassOf(engine));
        const dir = direction === 'neutral' ? undefined : direction;
        return h(props.as ?? 'div', { class: classes, dir }, slots.default?.());
      };
    },
    { name: 'ThemeProvider', props: ['theme', 'direction', 'as'] },
  );

/** The nearest theme. Under a switch it is the one that shows, from the time of mounting on. */
export function useTheme(): ComputedRef<Theme | undefined> {
  const surroundings = useSurroundings();
  const nearest = computed(() => surroundings.value.themes?.[0]);
  const shown = shallowRef<Theme>();

  // A server cannot know the visitor's choice, so the hydrating render must not either.
  onMounted(() =>
    watch(
      nearest,
      (theme, _, onCleanup) => {
        if (!theme || !('subscribe' in theme)) return;
        shown.value = theme.current;
        onCleanup(theme.subscribe((current) => (shown.value = current)));
      },
      { immediate: true },
    ),
  );

  return computed(() => {
    const theme = nearest.value;
    return theme && 'subscribe' in theme ? (shown.value ?? bestFor(theme.themes)) : theme;
  });
}

/** Applies global styles for as long as the component shows. */
export function useThemeStyles(styles: ThemeStyles): void {
  const source = globalSourceOf(styles);
  const engine = useEngine();
  const surroundings = useSurroundings();

  // A server stops its watchers, and must keep the styles.
  if (!engine.container) return void source.mount(engine, surroundings.value);

  // `KeepAlive` hides a component without unmounting it.
  const isShown = shallowRef(true);
  onActivated(() => (isShown.value = true));
  onDeactivated(() => (isShown.value = false));
  watch(
    () => isShown.value && source.parse(surroundings.value),
    (parsed, _old, onCleanup) => parsed && onCleanup(source.mount(engine, surroundings.value)),
    { immediate: true },
  );
}
