import babel from '@babel/core';
import { baseOptions } from './options.js';

// All that Vite takes for JavaScript, CommonJS included. It is for Vite to say what is an error.
const parserOpts: babel.ParserOptions = {
  allowReturnOutsideFunction: true,
  allowNewTargetOutsideFunction: true,
  allowUndeclaredExports: true,
  createImportExpressions: true,
  plugins: [
    'decorators',
    'decoratorAutoAccessors',
    'jsx',
    'deferredImportEvaluation',
    'deprecatedImportAssert',
    'sourcePhaseImports',
  ],
};

/** The syntax tree of a module as its author wrote it, types and all. Null if it has a fault, which Vite will report. */
export function parseWritten(source: string, filename: string): babel.types.File | null {
  const plugins = parserOpts.plugins!.filter((name) => name !== 'jsx' || !/\.m?ts$/.test(filename));
  if (/\.m?tsx?$/.test(filename)) plugins.push('typescript');
  try {
    return babel.parseSync(source, { ...baseOptions, filename, parserOpts: { ...parserOpts, plugins } });
  } catch {
    return null;
  }
}

/** The syntax tree of `source`, or null if it is not JavaScript. Throws for a misplaced decorator. */
export function parse(source: string, filename: string): babel.types.File | null {
  try {
    return babel.parseSync(source, { ...baseOptions, filename, sourceType: 'unambiguous', parserOpts });
  } catch (error) {
    if ((error as { reasonCode?: string }).reasonCode?.includes('Decorator')) throw error;
    return null;
  }
}
