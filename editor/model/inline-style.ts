import type { Changes } from './nodes.js';

/** Strings, comments and escapes are single tokens, so that a `;` in them ends nothing. */
const TOKEN =
  /"(?:\\[^]|[^"\\])*"?|'(?:\\[^]|[^'\\])*'?|\/\*[^]*?(?:\*\/|$)|\\[^]?|[;()[\]{}]|\/|[^;()[\]{}"'\\/]+/g;

function split(style: string): string[] {
  const declarations: string[] = [];
  let current = '';
  let depth = 0;
  for (const [token] of style.matchAll(TOKEN)) {
    if (token === ';' && depth === 0) {
      declarations.push(current);
      current = '';
      continue;
    }
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token) && depth > 0) depth--;
    current += token;
  }
  return [...declarations, current].map((declaration) => declaration.trim()).filter(Boolean);
}

function nameOf(declaration: string): string {
  const name = (declaration.replace(/\/\*[^]*?\*\//g, '').split(':', 1)[0] ?? '').trim();
  return name.startsWith('--') ? name : name.toLowerCase();
}

/** The declarations that only one of two `style` attributes has. */
export function changedDeclarations(before: string, after: string): string[] {
  const [old, current] = [split(before), split(after)];
  return [...old, ...current].filter((each) => old.includes(each) !== current.includes(each));
}

/** The value that a `style` attribute gives this property. */
export function readStyle(style: string | undefined, property: string): string | undefined {
  const declaration = split(style ?? '').findLast((each) => nameOf(each) === property);
  return declaration?.slice(declaration.indexOf(':') + 1).trim();
}

/**
 * A `style` attribute with some declarations changed, or `null` if none is left. The others stay as
 * written: the CSSOM would drop those that this browser does not know.
 */
export function writeStyle(style: string | undefined, changes: Changes): string | null {
  let declarations = split(style ?? '');
  for (const [property, value] of Object.entries(changes)) {
    const last = declarations.findLastIndex((each) => nameOf(each) === property);
    if (value !== null) declarations[last < 0 ? declarations.length : last] = `${property}: ${value}`;
    declarations = declarations.filter(
      (each, index) => nameOf(each) !== property || (value !== null && index >= last),
    );
  }
  return declarations.join('; ') || null;
}
