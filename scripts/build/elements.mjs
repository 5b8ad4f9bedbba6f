// `dist/elements/`: modules for pages with no build. A page names `shared.js` and one file for each element, so
// the browser fetches them all at once.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build, transformSync } from 'esbuild';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { minifySync } from 'vite';
import { fromRoot, root, sourceOf } from '../lib/paths.mjs';
import { buildEarly } from './early.mjs';
import { buildLibrary } from './library.mjs';
import { minifyStyles } from './minify-styles.mjs';
import { bundleOptions } from './options.mjs';

const STATE_FUNCTIONS = [
  ...['enterState', 'exitState', 'toggleState', 'isEntered', 'reveal'],
  ...[
    'onEnter',
    'onExit',
    'whenEntered',
    'whenExited',
    'whileEntered',
    'subscribe',
    'appStore',
    'configureApp',
  ],
];

/** What pages may import from `shared.js`, whether or not an element does. */
const PROMISED = [...STATE_FUNCTIONS, 'Component', 'tag', 'prop', 'css', 'html', 'nothing'];

/** Mixins that few elements use, each with its files. They go in those elements' modules, so a popup does not wait for them. */
const MIXINS = {
  Revealable: ['revealable', 'fragment', 'invalid'].map((name) => fromRoot(`src/states/reveal/${name}.ts`)),
  ElementsAligner: [fromRoot('src/styling/elements-aligner.ts')],
  BackgroundImageArea: [fromRoot('src/styling/background-image-area.ts')],
};
const MIXIN_FILES = Object.values(MIXINS).flat();

const BANNERS = {
  shared: '/*! Lamella (MIT), with Lit (BSD-3-Clause, Copyright 2017 Google LLC) */\n',
  floating: '/*! Lamella (MIT), with Floating UI (MIT) */\n',
};

const exporting = (names, from) => `export { ${names} } from ${JSON.stringify(from)};`;
const sourceFor = (path, importer) => resolve(dirname(importer), path.replace(/\.js$/, '.ts'));

/** What a file imports by name, as `[name, specifier]`. Types are left out. */
function importsOf(file) {
  const { code } = transformSync(readFileSync(file, 'utf8'), { loader: 'ts' });
  return [...code.matchAll(/^import \{([^}]*)\} from "([^"]*)";/gm)].flatMap(([, names, specifier]) =>
    names.split(',').map((name) => [name.trim(), specifier]),
  );
}

/** The file behind each name that an index exports. */
function exportsOf(index) {
  const lists = [...readFileSync(index, 'utf8').matchAll(/^export \{([^}]*)\} from '([^']*)';/gm)];
  return new Map(
    lists.flatMap(([, names, path]) => names.split(',').map((name) => [name.trim(), sourceFor(path, index)])),
  );
}

/** What a mixin's file imports from the rest of the library, as `[name, file]`. */
function needsOf(file) {
  return importsOf(file)
    .filter(([, specifier]) => specifier.startsWith('.'))
    .map(([name, specifier]) => [name, sourceFor(specifier, file)])
    .filter(([, source]) => !MIXIN_FILES.includes(source));
}

/** The names that `shared.js` has from `lamella`: those that any element imports, apart from the mixins, and the promised ones. */
function libraryNames() {
  const imported = globSync('components/**/*.ts', { cwd: root, absolute: true })
    .flatMap(importsOf)
    .filter(([name, specifier]) => specifier === 'lamella' && !(name in MIXINS));
  return [...new Set([...PROMISED, ...imported.map(([name]) => name).sort()])];
}

/** `shared.js` also exports what the mixins need, so that the page has one copy of that. */
function sharedSource() {
  const sources = new Map(MIXIN_FILES.flatMap(needsOf));
  // From the files themselves. By way of the index, the bundler would count all of the library as shared.
  const files = exportsOf(fromRoot('src/index.ts'));
  for (const name of libraryNames()) sources.set(name, files.get(name));
  return Array.from(sources, ([name, source]) => exporting(name, source)).join('\n');
}

/** Makes an element import the library from `shared.js`, and the anchor's fallback from `floating.js`. It holds the controllers that it uses. */
const linkToSiblings = {
  name: 'link-to-siblings',
  setup({ onResolve, onLoad }) {
    const mixins = Object.entries(MIXINS).map(([name, [file]]) => exporting(name, file));
    const contents = [exporting(libraryNames(), './shared.js'), ...mixins].join('\n');
    onResolve({ filter: /^lamella$/ }, ({ path }) => ({ path, namespace: 'library' }));
    onResolve({ filter: /^lamella\/controllers$/ }, ({ path }) => ({
      path: fromRoot(sourceOf(path)),
      sideEffects: false,
    }));
    onLoad({ filter: /./, namespace: 'library' }, () => ({ contents, resolveDir: root }));
    onResolve({ filter: /^\.\/(shared|floating)\.js$/ }, ({ path }) => ({ path, external: true }));
    onResolve({ filter: /./ }, ({ path, importer }) => {
      const leavesMixin = MIXIN_FILES.includes(importer) && !MIXIN_FILES.includes(sourceFor(path, importer));
      return leavesMixin ? { path: './shared.js', external: true } : undefined;
    });
  },
};

/** Minifies the elements' styles, and leaves their decorators to TypeScript, whose helpers are smaller than esbuild's. */
const compact = {
  name: 'compact',
  setup: ({ onLoad }) =>
    onLoad({ filter: /[\\/]components[\\/].*\.ts$/ }, ({ path }) => {
      const compilerOptions = { target: 'es2022', module: 'esnext', verbatimModuleSyntax: true };
      const { outputText } = ts.transpileModule(minifyStyles(readFileSync(path, 'utf8')), {
        compilerOptions,
      });
      return { contents: outputText, loader: 'js' };
    }),
};

/** Vite's minifier takes 1 kB more off the gzipped `shared.js` than esbuild's. */
function minifyFurther(name, text) {
  const { code, errors } = minifySync(name, text, { module: true, compress: { target: 'es2022' } });
  if (errors.length > 0) throw new Error(`${name} could not be minified: ${errors[0].message}`);
  return code;
}

/** Writes the modules to `outdir`, and returns esbuild's results. */
export async function buildElements(outdir, mode) {
  const isProduction = mode === 'production';
  const plugins = isProduction ? [linkToSiblings, compact] : [linkToSiblings];
  const modules = { floating: { entryPoints: ['src/controllers/anchor/floating.ts'] } };
  for (const path of globSync('components/*/index.ts', { cwd: root, ignore: 'components/classes' })) {
    modules[path.split('/')[1]] = { entryPoints: [path], plugins };
  }

  mkdirSync(outdir, { recursive: true });
  function write(name, text) {
    const code = isProduction ? minifyFurther(`${name}.js`, text) : text;
    writeFileSync(join(outdir, `${name}.js`), (BANNERS[name] ?? '') + code);
  }
  for (const [name, text] of await buildLibrary(sharedSource(), mode)) write(name, text);
  writeFileSync(join(outdir, 'early.js'), await buildEarly());
  const builds = Object.entries(modules).map(async ([name, options]) => {
    const result = await build({ ...bundleOptions(mode), ...options, metafile: true, write: false });
    write(name, result.outputFiles[0].text);
    return result;
  });
  return Promise.all(builds);
}
