import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromRoot, root } from '../../scripts/lib/paths.mjs';

// Outside the checkout, so that no import can fall back on its node_modules.
const given = process.env.LAMELLA_WORKSPACE;
if (given) mkdirSync(given, { recursive: true });
const workspace = realpathSync(given ?? mkdtempSync(join(tmpdir(), 'lamella-')));
if (!given) process.on('exit', () => rmSync(workspace, { recursive: true, force: true }));

// What npm and the test runner tell their children would point a nested npm back at the checkout.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle)_|npm_config_local_prefix$|NODE_TEST_CONTEXT$)/.test(name),
);

/** The environment of every tool. None of them reports its use. */
export const env = {
  ...Object.fromEntries(inherited),
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  STORYBOOK_DISABLE_TELEMETRY: '1',
};

/** Runs a program, and resolves to what it printed. A failure's message holds that too. */
export function exec(cwd, program, ...args) {
  return new Promise((resolve, reject) =>
    execFile(program, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, out, err) =>
      error ? reject(new Error(`${program} ${args.join(' ')}\n${out}${err || error.message}`)) : resolve(out),
    ),
  );
}

/** Runs npm quietly. */
export const npm = (cwd, ...args) => exec(cwd, 'npm', ...args, '--no-audit', '--no-fund', '--prefer-offline');

/** The packed package. */
export const tarball = join(workspace, 'lamella.tgz');

const tools = join(workspace, 'tools');

/** A path in the node_modules that the projects share. */
export const installed = (path) => join(tools, 'node_modules', path);

if (!existsSync(installed('.package-lock.json'))) {
  for (const file of ['package.json', 'package-lock.json'])
    cpSync(fromRoot('integration', file), join(tools, file));
  await npm(tools, 'ci', '--include=dev', '--ignore-scripts');
}
if (!existsSync(tarball) || statSync(tarball).mtimeMs < statSync(fromRoot('dist')).mtimeMs) {
  const [{ filename }] = JSON.parse(
    await npm(root, 'pack', '--json', '--ignore-scripts', `--pack-destination=${workspace}`),
  );
  cpSync(join(workspace, filename), tarball);
  rmSync(installed('lamella'), { recursive: true, force: true });
  await npm(tools, 'install', '--no-save', '--include=dev', '--ignore-scripts', tarball);
}

/** A new folder that can reach no package. */
export const emptyFolder = () => mkdtempSync(join(workspace, 'empty-'));

/** Copies integration/projects/<name> over each of `bases`, to where it finds Lamella and the tools installed. */
export function project(name, ...bases) {
  const folder = mkdtempSync(join(tools, `${name}-`));
  for (const source of [...bases, name])
    cpSync(fromRoot('integration/projects', source), folder, { recursive: true });
  return {
    folder,
    path: (...parts) => join(folder, ...parts),
    /** Runs an installed tool's script in the project. */
    run: (script, ...args) => exec(folder, installed(script), ...args),
  };
}
