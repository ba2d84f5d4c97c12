import { type BlockModel, LABEL_PREFIX } from './sheet';

// Where a component or a sheet was defined, for its labels. Only development uses this.

/** The key of a global symbol, under which the code from the plugin keeps the origins. */
export const ORIGINS_KEY = 'atomsheet.origins';

interface Origin {
  readonly variable: string;
  readonly file: string;
}

const owners = /* @__PURE__ */ new WeakMap<object, object>();

/** Lets something that has no variable of its own go by that of the value that it is a part of. */
export function shareOrigin(part: object, owner: object): void {
  owners.set(part, owner);
}

function originOf(value: object | undefined): Origin | undefined {
  const origins: WeakMap<object, Origin> | undefined = Reflect.get(
    globalThis,
    Symbol.for(ORIGINS_KEY),
  );
  return value && (origins?.get(value) ?? originOf(owners.get(value)));
}

/** A value's variable and file, or those of a member of it, as in `card.title@src/card.ts`. */
export function describeOrigin(value: object, member = ''): string | undefined {
  const origin = originOf(value);
  return origin && `${origin.variable}${member}@${origin.file}`.replace(/\s/g, '');
}

/** Adds the origin of a sheet, or else that of its factory, to the labels of a new model of it. */
export function labelByOrigin(
  model: ReadonlyMap<string, { readonly blocks: readonly BlockModel[] }>,
  sheet: object,
  factory: unknown,
): void {
  for (const block of [...model.values()].flatMap(({ blocks }) => blocks)) {
    if (!block.label) continue;
    const member = `.${block.label.slice(LABEL_PREFIX.length)}`;
    const name = describeOrigin(sheet, member) ?? describeOrigin(Object(factory), member);
    if (name) block.label = LABEL_PREFIX + name;
  }
}
