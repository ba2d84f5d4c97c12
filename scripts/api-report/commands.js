// The commands of a package, as their help gives them.
const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { readManifest } = require('./entries');

const USAGE = /^(?:Usage:)? *[\w-]+ ([a-z][\w-]*)(?= \[| <|$)/gm;
const FLAG = /^ +(?:(-\w), )?(--[\w-]+)( <)?/gm;

/** Gives lines such as `atomsheet build`, `atomsheet --out <value>` and `atomsheet -o = --out`. */
function readCommands(folder) {
  return Object.entries(readManifest(folder).bin ?? {})
    .flatMap(([name, file]) => {
      const help = execFileSync(process.execPath, [path.join(folder, file), '--help']).toString();
      const [usage] = help.split('\n\n');
      const subcommands = [...usage.matchAll(USAGE)].map(([, subcommand]) => subcommand);
      const flags = [...help.matchAll(FLAG)].flatMap(([, short, long, takesValue]) => [
        takesValue ? `${long} <value>` : long,
        ...(short ? [`${short} = ${long}`] : []),
      ]);
      return [...subcommands, ...flags].map((words) => `${name} ${words}`);
    })
    .sort();
}

module.exports = { readCommands };
