import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { AtomsheetError } from '@atomsheet/core';
import { buildBundle, printCss, printManifest } from './bundle';
import { evaluate } from './evaluate';
import { GENERATED, writeFiles } from './files';
import type { Inputs } from './inputs';
import { type Bundle, checkBundle } from './options';
import { runTokensCommand } from './tokens/command';
import { watchProject } from './watch';

const HELP = `Usage: atomsheet build [pattern...] [options]
       atomsheet tokens <file...> --out <module>  (see atomsheet tokens --help)

Writes the CSS of the sheets, components, themes and global styles that some modules export.
With no pattern, it builds the bundles of atomsheet.config.ts, .mts, .js, .mjs or .json.

  -o, --out <file>       The CSS file to write
  -m, --manifest <file>  Also write a module that tells the runtime what the file holds
  -c, --config <file>    The configuration to read
  -w, --watch            Build again when a file changes
  -h, --help             Show this text

Example: atomsheet build "src/**/*.styles.ts" --out dist/atoms.css

Exit codes: 0 built, 1 the build failed and nothing was written, 2 wrong arguments.`;

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  manifest: { type: 'string', short: 'm' },
  config: { type: 'string', short: 'c' },
  watch: { type: 'boolean', short: 'w' },
  help: { type: 'boolean', short: 'h' },
} as const;

const CONFIG_FILES = ['ts', 'mts', 'js', 'mjs', 'json'].map((end) => `atomsheet.config.${end}`);

/** Where the bundles come from, and the folder to which their paths are relative. */
interface Project {
  readonly root: string;
  readonly load: (inputs: Inputs) => Promise<Bundle[]>;
}

function configuredProject(file: string): Project {
  const root = path.dirname(file);
  return {
    root,
    async load(inputs) {
      const { modules } = await evaluate([file], { root, inputs, isConfig: true });
      const [exported] = modules.values() as Iterable<{ default?: unknown }>;
      const name = path.basename(file);
      const bundles = [exported!.default ?? exported].flat().map((each) => checkBundle(each, name));
      if (!bundles.length) throw new AtomsheetError(`${name} lists no bundle.`);
      return bundles;
    },
  };
}

/** Throws for wrong arguments. Gives nothing if they ask for help. */
function readArguments(args: string[]): { project: Project; isWatching: boolean } | undefined {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, ...include] = positionals;
  const { out, manifest, config } = values;
  const isWatching = !!values.watch;
  if (values.help) return;
  if (command === 'tokens') throw new Error('Write "tokens" before its options.');
  if (command !== 'build')
    throw new Error(command ? `Unknown command "${command}".` : 'Name a command: build or tokens.');

  if (include.length) {
    if (config) throw new Error('Give patterns or --config, not both.');
    if (!out) throw new Error('Name the CSS file with --out.');
    const load = async (): Promise<Bundle[]> => [{ include, out, manifest }];
    return { project: { root: process.cwd(), load }, isWatching };
  }
  if (out || manifest) throw new Error('Give a pattern for the modules to read.');
  const file = (config ? [config] : CONFIG_FILES).find((each) => fs.existsSync(each));
  if (!file)
    throw new Error(
      config ? `There is no file ${config}.` : 'Give a pattern, or write atomsheet.config.ts.',
    );
  return { project: configuredProject(path.resolve(file)), isWatching };
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** Refuses to write a file twice, or over a script, sheet or JSON file that the build did not make. */
function checkOutput(file: string, name: string, taken: ReadonlyMap<string, string>): void {
  if (taken.has(file))
    throw new AtomsheetError(`${name} is named twice. Give each output a file of its own.`);
  const isSource = /\.(?:sheet\.css|[cm]?[jt]sx?|json)$/i.test(file) && fs.existsSync(file);
  if (isSource && !fs.readFileSync(file, 'utf8').startsWith(GENERATED)) {
    throw new AtomsheetError(`${name} is a source file. Choose another output.`);
  }
}

/** Builds every bundle, and then writes them. Gives the files that it wrote. */
async function buildProject({ root, load }: Project, inputs: Inputs): Promise<string[]> {
  const bundles = await load(inputs);
  const files = new Map<string, string>();
  const lines: string[] = [];
  const warnings = new Set<string>();

  for (const bundle of bundles) {
    const built = await buildBundle(bundle, root, inputs);
    for (const warning of built.warnings) warnings.add(warning);
    const css = printCss(built);
    const outputs = [
      [bundle.out, css],
      ...(bundle.manifest ? [[bundle.manifest, printManifest(built)]] : []),
    ];
    for (const [name, text] of [...outputs, ...built.types] as [string, string][]) {
      const file = path.resolve(root, name);
      if (outputs.some(([output]) => output === name)) checkOutput(file, name, files);
      files.set(file, text);
    }
    const sizes = `${kilobytes(Buffer.byteLength(css))}, ${kilobytes(gzipSync(css).length)} gzipped`;
    lines.push(
      `${bundle.out}: ${built.unordered.size} rules from ${built.fileCount} files, ${sizes}`,
    );
  }
  writeFiles(files);
  for (const warning of warnings) console.warn(warning);
  console.log(lines.join('\n'));
  return [...files.keys()];
}

/** Runs the `atomsheet` command. Gives its exit code, unless it goes on watching. */
export async function runCommand(args: string[]): Promise<number> {
  if (args[0] === 'tokens') return runTokensCommand(args.slice(1));
  let request: ReturnType<typeof readArguments>;
  try {
    request = readArguments(args);
  } catch (error) {
    console.error(`${(error as Error).message} See atomsheet --help.`);
    return 2;
  }
  if (!request) {
    console.log(HELP);
    return 0;
  }

  const { project, isWatching } = request;
  const attempt = (inputs: Inputs): Promise<string[] | undefined> =>
    buildProject(project, inputs).catch((error: Error) => {
      console.error(error.name === 'AtomsheetError' ? error.message : error);
      return undefined;
    });
  if (isWatching) return watchProject(project.root, attempt);
  return (await attempt(new Set())) ? 0 : 1;
}
