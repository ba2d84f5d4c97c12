import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { clean, readList } from './syntax';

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
