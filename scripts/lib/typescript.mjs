import { dirname } from 'node:path';
import ts from 'typescript';
import { fromRoot, root } from './paths.mjs';

/** The `fileNames` and `options` of one of the checkout's tsconfig files. */
export function readConfig(path) {
  const { config } = ts.readConfigFile(fromRoot(path), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, dirname(fromRoot(path)), undefined, fromRoot(path));
}

/** Diagnostics as `tsc` prints them. */
export const formatDiagnostics = (diagnostics) =>
  ts.formatDiagnostics(diagnostics, {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => root,
    getNewLine: () => '\n',
  });
