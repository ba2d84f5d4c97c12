import path from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import type { Host } from '../plugins';
import { type RollupOptions, rollupStage } from './rollup-stage';
import type { Project, Session } from './session';

export function compileInRollup(host: Host, session: Session, out: string): UnpluginOptions[] {
  function projectOf({ output = [] }: RollupOptions): Project | undefined {
    // Rollup has no mode of its own.
    if (process.env.NODE_ENV === 'development') return;
    const outputs = [output].flat().flatMap(({ dir, file }) => dir ?? file ?? []);
    return { root: host.root, aliases: [], outputs: outputs.map((each) => path.resolve(each)) };
  }

  return [
    {
      name: 'atomsheet:compile',
      rollup: rollupStage(host, session, {
        projectOf,
        print: (summary, context) => context.info(summary),
      }),
      buildEnd() {
        const source = session.compilation?.css;
        if (source) this.emitFile({ type: 'asset', fileName: out, source });
      },
    },
  ];
}
