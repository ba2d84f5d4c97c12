import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { clean, print, readList } from './tokens';

/** Checks an at-rule that styles can nest in, and gives its prelude. */
export function parseCondition(key: string, path: Path): string {
  const condition = clean(key);
  if (!/^@((media|supports|container)[ (].|starting-style$)/.test(condition)) {
    refuse(
      'at-rule',
      key,
      path,
      DEV &&
        (/^@(variants|defaults|class)$/.test(key)
          ? 'Move it up: it cannot be nested this deep.'
          : 'Use "@media …", "@supports …", "@container …" or "@starting-style".'),
    );
  }
  readList(condition, 'query', path);
  return condition;
}

/** The range in which a condition does not hold: outside each query of its list. */
export function negate(condition: string): string[] {
  const [, atRule, list] = /^(@\w+)(.*)/s.exec(condition)!;
  return readList(list!, 'query', []).map((tokens) => {
    // The first word is "not", a media type or a container's name.
    const [, word, rest] = /^(?:only +)?([^ (]+(?: |$))?(.*)/is.exec(print(tokens).trim())!;
    if (/^not /i.test(word ?? '')) return `${atRule} ${rest}`;
    return word && atRule === '@media'
      ? `${atRule} not ${word}${rest}`
      : `${atRule} ${word ?? ''}not (${rest})`;
  });
}
