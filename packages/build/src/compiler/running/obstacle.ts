/** Ends the run of a definition that needs something which the build cannot know. It stays interpreted. */
export class Obstacle extends Error {}

/** Keeps count of obstacles, since the app's own code may catch one. */
export interface Watch {
  stop(reason: string): never;
  /** Runs some code, and throws any obstacle that it met. */
  run<Result>(action: () => Result): Result;
}

export function createWatch(): Watch {
  let latest: Obstacle | undefined;
  return {
    stop(reason) {
      throw (latest = new Obstacle(reason));
    },
    run(action) {
      const before = latest;
      try {
        const result = action();
        if (latest === before) return result;
      } catch (error) {
        if (latest === before) throw error;
      }
      throw latest;
    },
  };
}

/** For what the app will do, and report, if the build cannot. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
