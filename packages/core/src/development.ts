function readMode(): boolean {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    // A browser with no bundler has no `process`.
    return false;
  }
}

/**
 * Guards development-only code. The build pairs each use with a literal `NODE_ENV` test, which is
 * what lets a user's bundler drop the guarded code.
 */
export const DEV: boolean = /* @__PURE__ */ readMode();
