// A Vue file as a script: its script blocks where they stand, and its template as JSX after its end.

const SCRIPT_BLOCK = /<!--.*?-->|(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)(.*?)<\/script\s*>/gis;
const TAG = /<([a-z][\w.-]*)((?:[^>"']|"[^"]*"|'[^']*')*)>/gi;
const BOUND_ATTRIBUTE = /\s(?:(?:v-bind)?:([a-z][\w-]*)|v-bind)="([^"]*)"/gi;

const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** The scripts of a file, with white space in place of all else. */
export function scriptsOfVue(source: string): string {
  let result = '';
  for (const { 1: tag, 2: script, index } of source.matchAll(SCRIPT_BLOCK)) {
    if (tag) result = `${result.padEnd(index + tag.length - 1)};${script}\n`;
  }
  return result.padEnd(source.length);
}

/** Each tag of the template that has bound attributes. They show the calls and choices that it makes. */
export function templateOfVue(source: string): string {
  const template = source.replace(SCRIPT_BLOCK, '');
  return [...template.matchAll(TAG)]
    .map(([, name, text]) => {
      const attributes = [...text!.matchAll(BOUND_ATTRIBUTE)]
        .filter(([, key]) => key !== 'css')
        .map(([, key, value]) => (key ? `${camelize(key)}={${value}}` : `{...${value}}`));
      const tag = name!.includes('-') ? camelize(`-${name}`) : name;
      return attributes.length ? `\n;<${tag} ${attributes.join(' ')} />` : '';
    })
    .join('');
}
