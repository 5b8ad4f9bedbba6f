import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { fromRoot } from '../../scripts/lib/paths.mjs';

/** The ts, tsx and js blocks of a Markdown page, as `{ language, line, code }`. */
export function examplesOf(markdown) {
  return [...markdown.matchAll(/^ *```(tsx?|js)\b.*\n([^]*?)^ *```$/gm)].map(
    ({ 1: language, 2: code, index }) => ({
      language,
      line: markdown.slice(0, index).split('\n').length,
      code,
    }),
  );
}

const { devDependencies: tools } = JSON.parse(readFileSync(fromRoot('integration/package.json'), 'utf8'));

/** The library that the manual publishes. */
const LIBRARY = 'acme-widgets';

/** Whether the message misses a file or a package of the reader's, or a tool that only `integration/` installs. */
function missesOutsider(message) {
  const [, name] = /Cannot find module.* '([^']+)'/.exec(message) ?? [];
  if (!name) return false;
  return (
    /^\.{0,2}\//.test(name) ||
    [LIBRARY, ...Object.keys(tools)].some((tool) => `${name}/`.startsWith(`${tool}/`))
  );
}

const parsed = new Map();
let oldProgram;

/**
 * The compiler's complaints about one example, as a module of its own against the built package.
 * TypeScript is strict, and JavaScript is checked as an editor would. An example that says
 * `experimentalDecorators` is compiled so. It may import files of the reader's and tools, which do not exist here.
 */
export function checkExample({ language, code }) {
  const name = fromRoot(`example.${language}`).replaceAll('\\', '/');
  const options = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.ReactJSX,
    strict: language !== 'js',
    noUnusedLocals: language !== 'js',
    checkJs: true,
    skipLibCheck: true,
    noEmit: true,
    experimentalDecorators: code.includes('experimentalDecorators'),
    types: code.includes('import.meta.') ? ['vite/client'] : [],
  };
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (file, version) => {
    if (file === name) return ts.createSourceFile(file, code, version);
    if (!parsed.has(file)) parsed.set(file, parse(file, version));
    return parsed.get(file);
  };
  const program = (oldProgram = ts.createProgram({ rootNames: [name], options, host, oldProgram }));
  const source = program.getSourceFile(name);
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
    .map(({ start, messageText }) => {
      const { line } = source.getLineAndCharacterOfPosition(start);
      return `+${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    })
    .filter((message) => !missesOutsider(message))
    .join('\n');
}
