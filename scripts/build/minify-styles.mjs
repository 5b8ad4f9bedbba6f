import { transformSync } from 'esbuild';

/** A `css` template that has no expression and no escape, so that its source is its text. */
const PLAIN_TEMPLATE = /(?<=[\s[(])css`([^`$\\]*)`/g;

function minify(template, text) {
  const { code } = transformSync(text, { loader: 'css', minifyWhitespace: true, charset: 'utf8' });
  return `css\`${code.trim()}\``;
}

/** Takes the comments and spaces out of an element's styles, which a minifier sees as strings. */
export const minifyStyles = (source) => source.replace(PLAIN_TEMPLATE, minify);
