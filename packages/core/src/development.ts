/**
 * Guards development-only code. The build pairs each use with a literal `NODE_ENV` test, which is
 * what lets a user's bundler drop the guarded code, and this statement with it.
 */
export let DEV = false;

try {
  if (process.env.NODE_ENV !== 'production') DEV = true;
} catch {
  // A browser with no bundler has no `process`.
}
