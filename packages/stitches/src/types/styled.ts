import type { AsBound, Polymorphic, TypeAs } from '@atomsheet/react/internal';
import type {
  ComponentPropsWithRef,
  ElementType,
  ForwardRefExoticComponent,
  ReactElement,
} from 'react';
import type { DefaultThemeMap } from '../theme-map';
import type { Style } from './css';
import type { ComponentConfig, Options, Stitches } from './stitches';
import type { Checked, Composable, ResponsiveProps, Traits, TypeOf, VariantsOf } from './variants';

/** Each member of a union keeps the props that only it has. */
type Without<Given, Names extends PropertyKey> = Given extends unknown ? Omit<Given, Names> : never;

type PropsOf<Type> = Type extends ElementType ? ComponentPropsWithRef<Type> : object;

type Props<Type, Variants, Media, Css, Replaced extends string = never> = Without<
  PropsOf<Type>,
  keyof Variants | 'css' | Replaced
> &
  ResponsiveProps<Variants, Media> & { css?: Css };

/** What is wrapped may have an `as` of its own, as a `link` does. */
type HasOwnAs<Type> = 'as' extends keyof PropsOf<Type> ? true : false;

/** As in Stitches, an `as` that could be anything allows any prop. */
type OpenProps<As, Variants, Media, Css> = ElementType extends As
  ? ResponsiveProps<Variants, Media> & { css?: Css; [prop: string]: unknown }
  : never;

type PropsAs<As extends AsBound, Type, Variants, Media, Css> = Polymorphic<
  As,
  Props<Type, Variants, Media, Css>,
  | Props<TypeAs<As, Type>, Variants, Media, Css, [As] extends [undefined] ? never : 'as'>
  | (HasOwnAs<Type> extends true ? Props<Type, Variants, Media, Css> : never)
  | OpenProps<As, Variants, Media, Css>
>;

/** The members of a component, without its call signature. */
type Members<Component> = { [Name in keyof Component]: Component[Name] };

export interface StyledComponent<
  in out Type = 'span',
  in out Variants = object,
  in out Media = object,
  in out Css = object,
>
  extends
    Traits<Type, Variants, Media>,
    Members<ForwardRefExoticComponent<Props<Type, Variants, Media, Css>>> {
  <As extends AsBound = undefined>(
    props: PropsAs<As, Type, Variants, Media, Css>,
  ): ReactElement | null;
  className: string;
  selector: string;
}

/** As for `css`. A shared alias would need a public name in users' declaration files. */
type Configurable<Make> = Make & { withConfig: (config: ComponentConfig) => Make };

/** What `createStitches` gives. */
export interface ReactStitches<
  in out Prefix = '',
  in out Media = object,
  in out Theme = object,
  in out ThemeMap = DefaultThemeMap,
  in out Utils = object,
> extends Stitches<Prefix, Media, Theme, ThemeMap, Utils> {
  styled: Configurable<
    <Type extends ElementType | Composable, Arguments extends Composable[]>(
      type: Type,
      ...args: Checked<Arguments, Style<Media, Theme, ThemeMap, Utils>>
    ) => StyledComponent<
      TypeOf<[Type, ...Arguments]>,
      VariantsOf<[Type, ...Arguments]>,
      Media,
      Style<Media, Theme, ThemeMap, Utils>
    >
  >;
}

export type CreateStitches = <
  Prefix extends string = '',
  Media extends object = object,
  Theme extends object = object,
  ThemeMap extends object = DefaultThemeMap,
  Utils extends object = object,
>(
  options?: Options<Prefix, Media, Theme, ThemeMap, Utils>,
) => ReactStitches<Prefix, Media, Theme, ThemeMap, Utils>;
