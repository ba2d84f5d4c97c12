// The generics applied to one system and one sheet, so that the report can list what they compute.
// A type whose name ends in `Result` is one that the package gives. It accepts the others.
import type { Block, Cx, System, VariantProps } from 'atomsheet';
import { createComponentStyles, createSystem } from 'atomsheet';
import { createStyled, styled, type StyledVariants } from 'atomsheet/react';
import * as stitches from 'atomsheet/stitches';
import type { VueCx } from 'atomsheet/vue';
import type { ComponentProps } from 'react';

const system = createSystem({ tokens: { colors: { brand: 'red' } }, media: { md: 'print' } });
export const sheet = createComponentStyles(() => ({ root: { '@variants': { 'size:sm': {} } } }));
export const Button = createStyled(system)('button', { '@variants': { 'size:sm': {} } });

type Config = typeof system extends System<infer Given> ? Given : never;

export type PlainBlock = Block;
export type SystemBlock = Block<typeof system>;
export type SheetVariants = VariantProps<typeof sheet>;
export type CxResult = Cx<[typeof sheet]>;
export type ThemeOptions = Parameters<System<Config>['createTheme']>[1];
export type HelpersResult = Parameters<Parameters<typeof system.createComponentStyles>[0]>[0];

export type StyledOptions = Parameters<typeof styled<'button', typeof sheet, 'size'>>[2];
export type StyledTagOptions = Parameters<typeof styled.button<typeof sheet, 'size'>>[1];
export type StyledProps = ComponentProps<typeof Button>;
export type StyledVariantProps = StyledVariants<typeof Button>;

export type VueCxResult = VueCx<[typeof sheet]>;

const instance = stitches.createStitches({
  theme: { colors: { brand: 'red' } },
  media: { md: '' },
});
export const Stitched = instance.styled('button', { variants: { size: { sm: {} } } });

export type StitchesDefinition = Parameters<typeof instance.css<[{ top: 0 }]>>[0];
export type StitchesProps = ComponentProps<typeof Stitched>;
export type StitchesVariants = stitches.VariantProps<typeof Stitched>;
export type StitchesThemeResult = typeof instance.theme;
