import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fromRoot, root } from './paths.mjs';

/** Runs a program in the checkout with its output shown, and resolves to whether it succeeded. */
export async function run(program, args, { env, ...options } = {}) {
  const child = spawn(program, args, {
    cwd: root,
    stdio: ['ignore', 'inherit', 'inherit'],
    env: { ...process.env, ...env },
    // On Windows npm is a batch file.
    shell: process.platform === 'win32' && program === 'npm',
    ...options,
  });
  const [code] = await once(child, 'close').catch(() => [1]);
  return code === 0;
}

/** The same for a script of the checkout, under the running Node. */
export const runScript = (path, args = [], options) =>
  run(process.execPath, [fromRoot(path), ...args], options);

/** Ends the process with one line of advice and no stack. */
export function giveUp(message) {
  console.error(message);
  process.exit(1);
}
