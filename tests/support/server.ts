import { spawn } from 'node:child_process';
import { once } from 'node:events';

export async function stopProcess(child) {
  if (child.kill()) await once(child, 'exit');
}

/** Starts a server that prints its loopback address, and waits until it has printed `ready`. */
export async function startServer(args, cwd, env = {}, ready = '') {
  const child = spawn('node', args, { cwd, env: { ...process.env, NO_COLOR: '1', ...env } });
  let output = '';
  const origin = await new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec((output += text));
      if (address && output.includes(ready)) resolve(address[0]);
    });
    child.on('exit', () => reject(new Error(output)));
  });
  return { origin, output: () => output, stop: () => stopProcess(child) };
}
