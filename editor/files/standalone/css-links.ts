// The CSSOM would drop all that this browser does not know, so the addresses are found in the text.
import type { Link } from './link.js';

const TOKEN = new RegExp(
  [
    String.raw`/\*[^]*?(?:\*/|$)`,
    String.raw`"(?<double>[^"\\\n]*(?:\\[^][^"\\\n]*)*)"?`,
    String.raw`'(?<single>[^'\\\n]*(?:\\[^][^'\\\n]*)*)'?`,
    String.raw`url\((?!\s*["'])(?<bare>[^)\\]*(?:\\[^][^)\\]*)*)\)?`,
    String.raw`@?[-\w\u0080-\uffff]+\(?|\\[^]|[(){};]`,
  ].join('|'),
  'gi',
);

const TAKES_ADDRESS = /^(url|(-webkit-)?image-set)\($/i;

function unescape(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|\r?\n|([^]))/gi, (_, hex?: string, letter: string = '') =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : letter,
  );
}

const quote = (address: string): string => `"${address.replace(/["\\]/g, '\\$&')}"`;

/** The files that a style sheet or a list of declarations loads. */
export function cssLinks(css: string): Link[] {
  const links: Link[] = [];
  const functions: string[] = [];
  /** The at-rule whose prelude is being read. Of those, only the start of `@import` loads anything. */
  let rule: string | undefined;
  let isInFontFace = false;
  for (const { 0: token, index, groups = {} } of css.matchAll(TOKEN)) {
    const { bare, double, single } = groups;
    const text = bare ?? double ?? single;
    if (text === undefined) {
      if (token === '{' || token === '}') isInFontFace = rule === '@font-face';
      if (token.startsWith('@')) rule = token.toLowerCase();
      if (token.endsWith('(') && !token.startsWith('\\')) functions.push(token);
      else if (token === ')') functions.pop();
      else if (/^[{};]$/.test(token)) rule = undefined;
      continue;
    }
    const isImport = rule === '@import';
    if (isImport || (!rule && (bare !== undefined || TAKES_ADDRESS.test(functions.at(-1) ?? '')))) {
      const fileKind = isInFontFace ? 'font' : 'asset';
      links.push({
        start: index,
        end: index + token.length,
        address: unescape(text),
        kind: isImport ? 'sheet' : fileKind,
        write: (address) => (bare === undefined ? quote(address) : `url(${quote(address)})`),
      });
    }
    if (isImport) rule = 'the conditions of @import';
  }
  return links;
}

/** A declaration whose value the browser keeps as text, because it defines a variable or has something to fill in. */
export interface Declaration {
  readonly start: number;
  readonly end: number;
  /** Its name, if it is a custom property. */
  readonly defines?: string;
  /** The custom properties that it uses. */
  readonly uses: readonly string[];
}

const FILLS_IN = /^(var|env|attr|if|--.*)\($/i;

/** Those declarations of a style sheet, a list of declarations or a single value, which may be that of `variable`. */
export function declarationsWithVariables(css: string, variable?: string): Declaration[] {
  const declarations: Declaration[] = [];
  let start = 0;
  let depth = 0;
  let words = variable ? [variable] : [];

  function finish(end: number): void {
    const defines = words[0]?.startsWith('--') ? words[0] : undefined;
    const uses = words.filter((_, index) => words[index - 1]?.toLowerCase() === 'var(');
    if (defines || words.some((word) => FILLS_IN.test(word))) {
      declarations.push({ start, end, defines, uses });
    }
    start = end + 1;
    depth = 0;
    words = [];
  }

  for (const { 0: token, index } of css.matchAll(TOKEN)) {
    if (token === '{' || token === '}' || (token === ';' && depth <= 0)) {
      finish(index);
    } else if (token === ')') {
      depth--;
    } else if (/^[-\w(]/.test(token)) {
      if (token.endsWith('(')) depth++;
      words.push(token);
    }
  }
  finish(css.length);
  return declarations;
}
