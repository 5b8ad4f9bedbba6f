import type babel from '@babel/core';

/** Keeps the project's own Babel and Browserslist settings out. */
export const baseOptions: babel.TransformOptions = {
  babelrc: false,
  configFile: false,
  browserslistConfigFile: false,
};
