/** CSS as an object: a string or number is a declaration, and an object is a rule with that selector. */
export interface StyleObject {
  readonly [propertyOrSelector: string]: string | number | null | undefined | StyleObject;
}

/** Whether text stays inside its own declaration or selector: nothing ends it early, and nothing is left open. */
function isContained(text: string): boolean {
  // In an unquoted URL, a quote or a comment mark is a plain character, and a semicolon is common.
  const token = /\\[^]|(?<![\w\\-])url\([^\s"'()\\{}]*\)|"(?:\\.|[^"\\\n\r\f])*"|'(?:\\.|[^'\\\n\r\f])*'/gi;
  // Each escape becomes "¬", and each whole string or URL "§", so that what they hold does not count.
  let rest = text.replace(token, (match) => (match.startsWith('\\') ? '¬' : '§'));
  // What is left of a URL, however its name is spelt, must be one string: CSS reads anything else by other rules.
  if (/(url|¬[\w\s]*)\((?!\s*§\s*\))/i.test(rest)) return false;
  if (/[;{}"'\\]|\/\*/.test(rest)) return false;
  // Brackets are taken out in pairs, from the inside. Any that remain are not balanced.
  const innermostPair = /\([^()[\]]*\)|\[[^()[\]]*\]/g;
  while (rest.search(innermostPair) >= 0) rest = rest.replace(innermostPair, '');
  return !/[()[\]]/.test(rest);
}

function contained(text: string, key: string): string {
  if (isContained(text)) return text;
  throw new SyntaxError(
    `cannot use ${JSON.stringify(text)} for "${key}": it would spill into other rules. Quote or escape it.`,
  );
}

/** The CSS for a style object. Declarations that stand in no rule are the host's. */
export function toCssText(styles: StyleObject, needsRule = true): string {
  return Object.entries(styles)
    .map(([key, value]) => {
      if (value === undefined || value === null) return '';
      contained(key, key);
      if (typeof value === 'object') {
        const groups = needsRule && /^@(media|supports|container|layer|starting-style)\b/.test(key);
        return `${key}{${toCssText(value, groups)}}`;
      }
      const property = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
      const declaration = `${property}:${contained(String(value), key)};`;
      return needsRule ? `:host{${declaration}}` : declaration;
    })
    .join('');
}
