// The elements of Lit's server renderer have attributes and no `matches`. One of them knows only itself:
// it has no parents, children, focus or pointer, and has not been validated.
import { ReactiveElement } from 'lit';
import { isServer } from '../../shared/environment.js';
import { serverInternalsOf } from '../../shared/lit-internals.js';

type ServerElement = HTMLElement & { entered?: unknown };

const TOKEN = /\[(?:"[^"]*"|'[^']*'|[^\]])*\]|[#.:]*[\w-]+|\s*[,>+~]\s*|\(\s*|\s*\)|\s+|./g;
const ATTRIBUTE = /^\[\s*([\w-]+)\s*(?:=\s*(["']?)(.*?)\2\s*)?\]$/;

/** The tokens of a selector. What stands in parentheses stays with its pseudo-class. */
function tokensOf(selector: string): string[] {
  const tokens: string[] = [];
  let depth = 0;
  for (const [token] of selector.trim().matchAll(TOKEN)) {
    if (token.startsWith('(')) depth++;
    tokens.push(depth > 0 ? tokens.pop() + token : token);
    if (token.endsWith(')')) depth--;
  }
  return tokens;
}

function hasAttribute(element: ServerElement, token: string): boolean {
  const [, name = '', , wanted] = ATTRIBUTE.exec(token) ?? [];
  return wanted === undefined ? element.hasAttribute(name) : element.getAttribute(name) === wanted;
}

function hasPseudoClass(element: ServerElement, token: string): boolean {
  const [, name, argument = ''] = /^:([\w-]+)(?:\((.*)\))?$/s.exec(token) ?? [];
  const isField = 'formAssociated' in element.constructor && !!element.constructor.formAssociated;
  switch (name) {
    case 'is':
    case 'where':
      return matches(element, argument);
    case 'not':
      return !matches(element, argument);
    case 'state':
      return argument === 'entered' ? !!element.entered : !!serverInternalsOf(element)?.states.has(argument);
    case 'disabled':
      return isField && element.hasAttribute('disabled');
    case 'enabled':
      return isField && !element.hasAttribute('disabled');
    case 'valid':
      return isField;
    default:
      return name === 'defined';
  }
}

/** A combinator never holds, since it asks about another element. */
function holds(element: ServerElement, token: string): boolean {
  if (token.startsWith(':')) return hasPseudoClass(element, token);
  if (token.startsWith('[')) return hasAttribute(element, token);
  if (token.startsWith('#')) return element.getAttribute('id') === token.slice(1);
  if (token.startsWith('.')) return !!element.getAttribute('class')?.split(/\s+/).includes(token.slice(1));
  return token === '*' || token === element.localName;
}

function matches(element: ServerElement, selector: string): boolean {
  let isMatch = true;
  for (const token of tokensOf(selector)) {
    if (token.trim() !== ',') isMatch &&= holds(element, token);
    else if (isMatch) return true;
    else isMatch = true;
  }
  return isMatch;
}

/** Gives the elements of Lit's DOM shim a `matches`, and the `nodeType` by which the state functions know an element. */
export function supplyServerDom(): void {
  const shim = Object.getPrototypeOf(ReactiveElement.prototype) as object;
  if (!isServer || 'matches' in shim) return;
  Object.defineProperty(shim, 'nodeType', { configurable: true, writable: true, value: 1 });
  Object.defineProperty(shim, 'matches', {
    configurable: true,
    writable: true,
    value(this: ServerElement, selector: string): boolean {
      return matches(this, selector);
    },
  });
}
