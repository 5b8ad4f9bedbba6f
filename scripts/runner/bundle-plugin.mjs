// Each test file has a page of its own. Loading the library, Lit and Chai there as some 400 modules takes longer
// than most files' tests, so a single run bundles them once. Watch mode serves them file by file, to see edits.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { fromRoot, ownName, root, sourceOf } from '../lib/paths.mjs';

const FOLDER = '.cache/bundled';

/** It talks to the runner's server, which has to see it. */
const NOT_BUNDLED = '@web/test-runner-commands';

/** The package names that code in the browser imports. One that is missed would bring a second copy of Lit. */
function importedNames() {
  const files = globSync(['test/**/*.{ts,js}', 'demo/{examples,widgets}/*.ts'], {
    cwd: root,
    ignore: ['test/{e2e,node,types}/**'],
  });
  const imports = /(?:^import |^(?:import|export|\}) .*?from |\bimport\()'([\w@][\w@./-]*)'/gm;
  const names = files.flatMap((file) =>
    [...readFileSync(fromRoot(file), 'utf8').matchAll(imports)].map(([, name]) => name),
  );
  return new Set(names.filter((name) => name !== NOT_BUNDLED));
}

function librarySource(instrument) {
  return {
    name: 'lamella-source',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: ownName }, ({ path }) => ({ path: fromRoot(sourceOf(path)) }));
      onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: instrument(readFileSync(path, 'utf8'), path),
        loader: 'ts',
      }));
    },
  };
}

/** Serves everything that tests import by a package name, the library included, from a few bundles. */
export function bundlePlugin({ instrument = (source) => source } = {}) {
  const names = importedNames();
  const files = new Map();
  return {
    name: 'lamella-bundles',

    async serverStart() {
      const { outputFiles } = await build({
        absWorkingDir: root,
        entryPoints: [...names].map((name) => ({ in: name, out: name })),
        outdir: FOLDER,
        write: false,
        bundle: true,
        splitting: true,
        format: 'esm',
        target: 'es2022',
        sourcemap: true,
        conditions: ['development'],
        define: { 'process.env.NODE_ENV': '"development"' },
        external: [NOT_BUNDLED],
        tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
        plugins: [librarySource(instrument)],
      });
      for (const { path, text } of outputFiles)
        files.set(`/${relative(root, path).replaceAll('\\', '/')}`, text);
    },

    resolveImport({ source, context }) {
      if (names.has(source)) return `/${FOLDER}/${source}.js`;
      if (files.has(context.path) && source.startsWith('.')) return source;
    },

    serve: ({ path }) => files.get(path),
  };
}
