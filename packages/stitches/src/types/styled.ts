import type {
  ComponentPropsWithRef,
  ElementType,
  ForwardRefExoticComponent,
  ReactElement,
} from 'react';
import type { DefaultThemeMap } from '../theme-map';
import type { Style } from './css';
import type { Options, Stitches } from './stitches';
import type { Checked, Composable, ResponsiveProps, Traits, TypeOf, VariantsOf } from './variants';

type Props<Type, Variants, Media, Css> = Omit<
  Type extends ElementType ? ComponentPropsWithRef<Type> : object,
  keyof Variants | 'css'
> &
  ResponsiveProps<Variants, Media> & { css?: Css };

export interface StyledComponent<
  in out Type = 'span',
  in out Variants = object,
  in out Media = object,
  in out Css = object,
>
  extends
    Traits<Type, Variants, Media>,
    ForwardRefExoticComponent<Props<Type, Variants, Media, Css>> {
  (props: Props<Type, Variants, Media, Css> & { as?: never }): ReactElement | null;
  <As extends ElementType>(
    props: { as?: As } & (ElementType extends As
      ? Props<Type, Variants, Media, Css>
      : Omit<Props<As, Variants, Media, Css>, 'as'>),
  ): ReactElement | null;
  className: string;
  selector: string;
}

/** What `createStitches` gives. */
export interface ReactStitches<
  in out Prefix = '',
  in out Media = object,
  in out Theme = object,
  in out ThemeMap = DefaultThemeMap,
  in out Utils = object,
> extends Stitches<Prefix, Media, Theme, ThemeMap, Utils> {
  styled: <Type extends ElementType | Composable, Arguments extends Composable[]>(
    type: Type,
    ...args: Checked<Arguments, Style<Media, Theme, ThemeMap, Utils>>
  ) => StyledComponent<
    TypeOf<[Type, ...Arguments]>,
    VariantsOf<[Type, ...Arguments]>,
    Media,
    Style<Media, Theme, ThemeMap, Utils>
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
