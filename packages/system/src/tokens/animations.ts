import { cached, DEV, type Path, refuse, sharedByCopies } from '@atomsheet/core/common';
import type { Rule } from '@atomsheet/core/model';
import { rewriteWords } from '@atomsheet/core/syntax';

/** An animation's name, as a value or inside a template string. */
export interface Keyframes {
  readonly name: string;
  toString(): string;
}

/** The `@keyframes` rule for each direction, and the rules that they need. */
export interface Animation {
  readonly ltr: Rule;
  readonly rtl: Rule;
  readonly needs: readonly Rule[];
}

const NAME = /\bkf-[\da-z]{10}(?:-rtl)?\b/g;

// A value holds only an animation's name. An animation stays known while its object lives, and the
// latest ones stay without it, since a template string may be all that is left of them.
const known = /* @__PURE__ */ sharedByCopies(
  'animations',
  () => new Map<string, WeakRef<Animation>>(),
);
const latest = /* @__PURE__ */ new Map<string, Animation>();
const cleaner = /* @__PURE__ */ new FinalizationRegistry<string>((name) => {
  if (!known.get(name)?.deref()) known.delete(name);
});

/** Makes an animation known by its name. Gives the one to hold on to. */
function registerAnimation(animation: Animation): Animation {
  const { name } = animation.ltr;
  const kept = known.get(name)?.deref() ?? animation;
  if (kept === animation) {
    known.set(name, new WeakRef(animation));
    cleaner.register(animation, name);
  }
  return cached(latest, name, () => kept);
}

export interface KeyframesValue extends Keyframes {
  /** Held here, so that the name keeps its meaning while this object lives. */
  readonly animation: Animation;
  toJSON(): string;
}

export function keyframesOf(animation: Animation): KeyframesValue {
  const { name } = animation.ltr;
  return {
    name,
    animation: registerAnimation(animation),
    toString: () => name,
    toJSON: () => name,
  };
}

function find(name: string): Animation | undefined {
  return known.get(name.replace(/-rtl$/, ''))?.deref();
}

/** Points the animation names in a value at the keyframes for a direction. */
export function directAnimations(value: string, isRtl: boolean, path: Path): string {
  function direct(name: string): string {
    const animation =
      find(name) ??
      refuse('keyframes', name, path, DEV && 'Keep what keyframes() returns in a constant.');
    return (isRtl ? animation.rtl : animation.ltr).name;
  }
  return value.includes('kf-')
    ? rewriteWords(value, (words) => words.replace(NAME, direct))
    : value;
}

/** The rules for the animations that some CSS names. */
export function animationRulesIn(css: string): Rule[] {
  return [...new Set(css.match(NAME))].flatMap((name) => {
    const animation = find(name);
    return animation
      ? [...animation.needs, name.endsWith('-rtl') ? animation.rtl : animation.ltr]
      : [];
  });
}
