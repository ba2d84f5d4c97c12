import { mirrorAnchors, mirrorCorners, mirrorEdges } from './boxes';
import { mirrorGradients } from './gradients';
import { mirrorLayers } from './layers';
import { mirrorImagePosition, mirrorOrigin, mirrorPosition } from './positions';
import { mirrorFilters, mirrorShadows } from './shadows';
import { swapKeywords, swapProperties, swapSafeAreas } from './sides';
import { mirrorRotate, mirrorTransform, mirrorTranslate } from './transforms';
import { mirrorTransitions } from './transitions';
import { mapList, type Mirror } from './value';

/** The properties whose values are understood. Any other value stays as it is. */
const MIRRORS: readonly { readonly names: RegExp; readonly mirror: Mirror }[] = [
  {
    names: /^(?:(?:scroll-)?(?:margin|padding)|border-(?:color|style|width))$/,
    mirror: mirrorEdges,
  },
  { names: /^inset$/, mirror: (value) => mirrorEdges(mirrorAnchors(value)) },
  { names: /^(?:left|right)$/, mirror: (value) => swapSafeAreas(mirrorAnchors(value)) },
  { names: /^(?:scroll-)?(?:margin|padding)-(?:left|right)$/, mirror: swapSafeAreas },
  { names: /^(?:border-radius|corner-shape)$/, mirror: mirrorCorners },
  {
    names:
      /^(?:float|clear|direction|cursor|caption-side|position-area|position-try(?:-fallbacks)?|box-reflect|text-align(?:-last|-all)?|text-(?:emphasis|underline)-position|(?:justify|place)-(?:content|items|self)|(?:page-)?break-(?:before|after))$/,
    mirror: swapKeywords,
  },
  { names: /^box-shadow$/, mirror: (value) => mirrorShadows(value, 4) },
  { names: /^text-shadow$/, mirror: (value) => mirrorShadows(value, 3) },
  { names: /^(?:backdrop-)?filter$/, mirror: mirrorFilters },
  { names: /^transform$/, mirror: mirrorTransform },
  { names: /^translate$/, mirror: mirrorTranslate },
  { names: /^rotate$/, mirror: mirrorRotate },
  { names: /^transform-origin$/, mirror: mirrorOrigin },
  {
    names: /^(?:(?:background|mask)-position(?:-x)?|object-position)$/,
    mirror: (value) => mapList(value, mirrorImagePosition),
  },
  {
    names: /^(?:perspective-origin|offset-(?:anchor|position))$/,
    mirror: (value) => mapList(value, (item) => mirrorPosition(item)),
  },
  {
    names: /^(?:(?:background|mask|border)-image|border-image-source)$/,
    mirror: mirrorGradients,
  },
  {
    names: /^(?:background|mask)$/,
    mirror: mirrorLayers,
  },
  { names: /^transition(?:-property)?$/, mirror: mirrorTransitions },
  { names: /^will-change$/, mirror: swapProperties },
];

export function mirrorOf(property: string): Mirror | undefined {
  const name = property.toLowerCase().replace(/^-[a-z]+-/, '');
  return MIRRORS.find(({ names }) => names.test(name))?.mirror;
}
