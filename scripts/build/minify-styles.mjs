import { readFile } from 'node:fs/promises';
import { transformSync } from 'esbuild';

/** A `css` template that has no expression and no escape, so that its source is its text. */
const PLAIN_TEMPLATE = /(?<=[\s[(])css`([^`$\\]*)`/g;

function minify(template, text) {
  const { code } = transformSync(text, { loader: 'css', minifyWhitespace: true, charset: 'utf8' });
  return `css\`${code.trim()}\``;
}

/** An esbuild plugin that takes the comments and spaces out of the elements' styles, which a minifier sees as strings. */
export const minifyStyles = {
  name: 'minify-styles',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      return { contents: source.replace(PLAIN_TEMPLATE, minify), loader: 'ts' };
    }),
};
