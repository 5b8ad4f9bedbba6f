import { join, relative } from 'node:path';
import ts from 'typescript';
import { root } from '../lib/paths.mjs';
import { formatDiagnostics, readConfig } from '../lib/typescript.mjs';

/** Writes a declaration file beside each module, and returns the compiler's complaints. `tsc` checks the rest. */
export function buildDeclarations(outdir) {
  const { fileNames, options } = readConfig('tsconfig.build.json');
  // dist/ has no src/ level, in its paths or in the imports that the compiler adds to the elements' types.
  const write = (file, text) =>
    ts.sys.writeFile(
      join(outdir, relative(root, file).replace(/^src[\\/]/, '')),
      text.replace(/(["'](?:\.\.\/)+)src\//g, '$1'),
    );
  return formatDiagnostics(ts.createProgram(fileNames, options).emit(undefined, write).diagnostics);
}
