interface WebpackRequest {
  request: string;
  readonly context: string;
}

interface WebpackFactory {
  readonly hooks: {
    beforeResolve: { tapPromise(name: string, run: (data: WebpackRequest) => Promise<void>): void };
  };
  getResolver(type: 'normal'): {
    resolve(
      info: object,
      context: string,
      request: string,
      tracking: object,
      done: (error: unknown, file?: string | false) => void,
    ): void;
  };
}

export interface WebpackCompiler {
  readonly hooks: {
    normalModuleFactory: { tap(name: string, run: (factory: WebpackFactory) => void): void };
  };
}

/** Finds the file of some imports before any plugin sees them, and has webpack ask for `requestOf` it. */
export function redirectImports(
  { hooks }: WebpackCompiler,
  isWanted: (request: string) => boolean,
  requestOf: (file: string) => string,
): void {
  hooks.normalModuleFactory.tap('atomsheet', (factory) =>
    factory.hooks.beforeResolve.tapPromise('atomsheet', async (data) => {
      if (!isWanted(data.request)) return;
      const file = await new Promise<string | false | undefined>((resolve) =>
        factory
          .getResolver('normal')
          .resolve({}, data.context, data.request, {}, (_, found) => resolve(found)),
      );
      if (file) data.request = requestOf(file);
    }),
  );
}
