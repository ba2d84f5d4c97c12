import type { Watch } from './obstacle';

/** The globals that give the same in a build as in any app. */
const STABLE =
  /^(?:undefined|NaN|Infinity|Object|Array|String|Number|Boolean|Symbol|BigInt|RegExp|JSON|Reflect|Proxy|(?:Weak)?(?:Map|Set)|(?:Type|Range|Syntax)?Error|(?:Float|Int|Uint)\d+\w*Array|parse(?:Int|Float)|is(?:NaN|Finite)|(?:en|de)codeURI(?:Component)?|atob|btoa|structuredClone|TextEncoder)$/;

/** The name under which a definition's code gets `import.meta`. */
export const META = '__atomsheetMeta';

/** Gives the value of a global name in a definition. One that may differ in the app is an obstacle. */
export function createGlobals(watch: Watch): (name: string) => unknown {
  const refuseName = (name: string): never =>
    watch.stop(`It reads ${name}, which is known only at run time.`);
  const only = (name: string, members: object): object =>
    new Proxy(members, {
      get: (_, key) =>
        key in members ? Reflect.get(members, key) : refuseName(`${name}.${String(key)}`),
    });

  const known: Record<string, unknown> = {
    Math: Object.create(Math, { random: { get: () => refuseName('Math.random') } }),
    console: new Proxy({}, { get: () => () => {} }),
    process: only('process', { env: only('process.env', { NODE_ENV: 'production' }) }),
    [META]: only('import.meta', {
      hot: undefined,
      env: only('import.meta.env', { DEV: false, PROD: true }),
    }),
  };
  return (name) => {
    if (Object.hasOwn(known, name)) return known[name];
    return STABLE.test(name) ? Reflect.get(globalThis, name) : refuseName(name);
  };
}

/** What a package is kept from. It may look at other globals while it loads, as most do. */
export const BROWSER_GLOBALS = [
  'window',
  'document',
  'navigator',
  'location',
  'localStorage',
  'matchMedia',
];
