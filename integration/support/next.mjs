import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '../../scripts/lib/free-port.mjs';
import { env, installed } from './workspace.mjs';

/** Calls `use` with the address of a project's Next.js dev server, once that has compiled the first page. */
export async function inNextDevelopment(app, use) {
  const port = await freePort();
  const flags = ['dev', '--hostname=127.0.0.1', `--port=${port}`];
  const server = spawn(installed('.bin/next'), flags, { cwd: app.folder, env });
  const ended = once(server, 'exit');
  let printed = '';
  try {
    await new Promise((resolve, reject) => {
      for (const stream of [server.stdout, server.stderr]) {
        stream.on('data', (text) => {
          printed += text;
          if (printed.includes('Ready')) resolve();
        });
      }
      ended.then(() => reject(new Error(printed)), reject);
    });
    const url = `http://127.0.0.1:${port}`;
    const response = await fetch(url);
    await response.text();
    if (!response.ok) throw new Error(printed);
    await use(url);
  } finally {
    server.kill();
    await ended;
  }
}
