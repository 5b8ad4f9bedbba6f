import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { entryPoints } from '../scripts/lib/entry-points.mjs';
import { fromRoot, root } from '../scripts/lib/paths.mjs';
import { checkCounter, visitFolder } from './support/pages.mjs';
import { emptyFolder, env, exec, installed, npm, project, tarball } from './support/workspace.mjs';

const names = entryPoints().map(({ name }) => name);

/** Installs Lamella, and nothing else, into a new project, and runs an element there. */
async function installAndRun(source) {
  const folder = emptyFolder();
  cpSync(fromRoot('integration/projects/no-build'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await npm(folder, 'install', source);
  await visitFolder(folder, checkCounter, { path: '/import-map.html' });
  return folder;
}

describe('the tarball', () => {
  let folder;
  const inNode = (code, ...flags) =>
    exec(folder, process.execPath, ...flags, '--input-type=module', '-e', code);

  it('installs and runs an element', async () => {
    folder = await installAndRun(tarball);
  });

  it('has no script that npm would ask its user to allow', () => {
    const { scripts } = JSON.parse(readFileSync(join(folder, 'node_modules/lamella/package.json'), 'utf8'));
    assert.deepEqual(
      ['preinstall', 'install', 'postinstall', 'prepare'].filter((name) => name in scripts),
      [],
    );
  });

  it('brings no compiler or bundler along', () => {
    const packages = readdirSync(join(folder, 'node_modules'));
    assert.deepEqual(
      packages.filter((name) => /babel|esbuild|vite|typescript/.test(name)),
      [],
    );
  });

  for (const condition of ['production', 'development']) {
    it(`has entry points that all import in Node, in ${condition}`, async () => {
      const code = `for (const name of ${JSON.stringify(names)}) await import(name); console.log(typeof document)`;
      assert.equal(await inNode(code, `--conditions=${condition}`), 'undefined\n');
    });
  }

  it('has a Vite plugin that compiles decorators with nothing else installed', async () => {
    const code = `
      import { lamella } from 'lamella/vite';
      const { code } = await lamella().transform('const log = (_, { name }) => console.log(name); @log class A {}', 'a.js');
      await import('data:text/javascript,' + encodeURIComponent(code));`;
    assert.equal(await inNode(code), 'A\n');
  });

  it('satisfies publint', () => exec(folder, installed('.bin/publint'), 'run', '--strict', tarball));

  it('has types that resolve for ES module users', () => {
    // The single files are for script tags, and have no types.
    const untyped = ['dist', 'dist/development'].flatMap((folder) => [
      `${folder}/lamella.min.js`,
      `${folder}/lamella.global.js`,
    ]);
    const flags = [
      '--profile=esm-only',
      '--include-entrypoints',
      'components/popup',
      '--exclude-entrypoints',
      ...untyped,
    ];
    return exec(folder, installed('.bin/attw'), tarball, ...flags);
  });
});

it('passes a dry run of publishing, with no warning but that nobody is logged in', () => {
  // The suite has built dist/, and other files are reading it. An empty cache knows no published version.
  const flags = ['--ignore-scripts', '--offline', `--cache=${emptyFolder()}`, '--no-update-notifier'];
  const { status, stdout, stderr } = spawnSync('npm', ['publish', '--dry-run', '--loglevel=warn', ...flags], {
    cwd: root,
    env,
    encoding: 'utf8',
  });
  const { version } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
  const warnings = stderr
    .split('\n')
    .filter((line) => /^npm (warn (publish|package-json)|error)/i.test(line));
  assert.deepEqual(
    warnings.filter((line) => !line.includes('logged in')),
    [],
  );
  assert.deepEqual([status, stdout.trim()], [0, `+ lamella@${version}`]);
});

it('installs from a git URL and runs an element', async () => {
  // A repository of the work tree as it is now, so that changes count before they are committed.
  const repository = emptyFolder();
  const files = await exec(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(fromRoot(file))) cpSync(fromRoot(file), join(repository, file));
  }
  const git = (...args) =>
    exec(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--no-verify', '-m', 'Snapshot');
  const folder = await installAndRun(`git+${pathToFileURL(repository)}`);
  assert.ok(existsSync(join(folder, 'node_modules/lamella/custom-elements.json')));
});

/** A module that exports each value of the library again, by way of a variable, so that its type has to be written out. */
async function copiesOfAllExports() {
  const entries = ['', '/store', '/compose', '/decorators', '/controllers', '/components/classes'];
  const lines = entries.map(async (entry, index) => [
    `import * as entry${index} from 'lamella${entry}';`,
    ...Object.keys(await import(pathToFileURL(fromRoot('dist', entry, 'index.js')))).map(
      (name) => `export const ${name}${index} = entry${index}.${name};`,
    ),
  ]);
  return (await Promise.all(lines)).flat().join('\n');
}

describe('the declarations, with skipLibCheck off', () => {
  const compilers = { 5: 'typescript-5', 6: 'typescript', 7: 'typescript-7' };
  const resolutions = { bundler: 'esnext', nodenext: 'nodenext' };
  for (const [version, compiler] of Object.entries(compilers)) {
    for (const [moduleResolution, module] of Object.entries(resolutions)) {
      it(`check under TypeScript ${version} and ${moduleResolution}`, async () => {
        const app = project('types', 'shared');
        const compilerOptions = {
          target: 'es2022',
          module,
          moduleResolution,
          strict: true,
          skipLibCheck: false,
        };
        const imports = names.map((name, index) => `export * as entry${index} from '${name}';\n`);
        writeFileSync(app.path('all.ts'), imports.join(''));
        writeFileSync(app.path('copies.ts'), await copiesOfAllExports());
        writeFileSync(
          app.path('tsconfig.json'),
          JSON.stringify({
            compilerOptions: { ...compilerOptions, declaration: true, outDir: 'out', types: [] },
          }),
        );
        assert.match(await app.run(`${compiler}/bin/tsc`, '--version'), new RegExp(`Version ${version}\\.`));
        await app.run(`${compiler}/bin/tsc`);
        // What the compiler wrote must hold too, and lead only to public entry points.
        const written = readFileSync(app.path('out/exports.d.ts'), 'utf8');
        assert.doesNotMatch(written, /node_modules|lamella\/dist/);
        const config = { compilerOptions: { ...compilerOptions, types: [] }, include: ['out'] };
        writeFileSync(app.path('tsconfig.json'), JSON.stringify(config));
        if (moduleResolution === 'nodenext') await app.run(`${compiler}/bin/tsc`, '--noEmit');
      });
    }
  }
});

it("describes a user's elements through the manifest analyzer", async () => {
  const app = project('manifest', 'shared');
  await app.run('.bin/cem', 'analyze');
  const { modules } = JSON.parse(readFileSync(app.path('custom-elements.json'), 'utf8'));
  const counter = modules[0].declarations.find(({ tagName }) => tagName === 'step-counter');
  assert.deepEqual(
    counter.attributes.find(({ name }) => name === 'step-size'),
    { name: 'step-size', fieldName: 'stepSize', type: { text: 'number' }, default: '1' },
  );
});
