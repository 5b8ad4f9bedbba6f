import { isLamella } from '../catalog/catalog.js';
import type { FileSource } from '../model/embedded.js';
import { changedDeclarations } from '../model/inline-style.js';
import { type ElementNode, HTML_NAMESPACE } from '../model/nodes.js';
import { isHarmless } from './inert.js';

const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

/** An element on the canvas. `instanceof` is no help there: the frame has classes of its own. */
export type LiveElement = Element & ElementCSSInlineStyle;

/** Makes the bare element for a node of the page. */
export function createElement({ tag, namespace }: ElementNode, frame: Document): Element {
  // Only the editor's own document knows the classes. Other custom elements stay undefined, and so do nothing.
  if (namespace === HTML_NAMESPACE && isLamella(tag)) {
    const live = document.createElement(tag);
    if ('toggleState' in live) live.setAttribute('track-visit', 'off');
    return live;
  }
  try {
    return namespace === HTML_NAMESPACE ? frame.createElement(tag) : frame.createElementNS(namespace, tag);
  } catch {
    // The parser takes names that the DOM refuses.
    return frame.createElement('span');
  }
}

function parseStyle(text: string): CSSStyleDeclaration {
  const { style } = document.createElement('div');
  style.cssText = text;
  return style;
}

/** Changes the page's inline style, and keeps the declarations that the element wrote there itself. */
function setStyle({ style }: LiveElement, text: string, oldText: string): void {
  const [before, after] = [parseStyle(oldText), parseStyle(text)];
  const own = [...style]
    .map((name) => [name, style.getPropertyValue(name), before.getPropertyValue(name)] as const)
    .filter(([name, value, old]) => value !== old && after.getPropertyValue(name) === old);
  style.cssText = text;
  for (const [name, value] of own) style.setProperty(name, value);
}

/** Sets only what has changed, which spares the browser an embedded file beside it. Returns whether it could. */
function patchStyle({ style }: LiveElement, text: string, oldText: string, files: FileSource): boolean {
  // A shorthand with a variable does not tell the values of its parts.
  const hasVariable = changedDeclarations(oldText, text).some((declaration) => /var\(/i.test(declaration));
  if (hasVariable) return false;
  const [before, after] = [parseStyle(oldText), parseStyle(text)];
  for (const name of new Set([...before, ...after])) {
    const [value, priority] = [after.getPropertyValue(name), after.getPropertyPriority(name)];
    if (value === before.getPropertyValue(name) && priority === before.getPropertyPriority(name)) continue;
    if (!value && [...after].includes(name)) return false;
    style.setProperty(name, files.restore(value), priority);
  }
  return true;
}

function changeStyle(live: LiveElement, text: string, oldText: string, files: FileSource): void {
  const hasFile = files.sizeIn(oldText) > 0;
  if (hasFile && patchStyle(live, text, oldText, files)) return;
  setStyle(live, files.restore(text), files.restore(oldText));
}

/** Whether the node is an element with a `style`, in whichever document. */
export function isLive(node: Node | null | undefined): node is LiveElement {
  return node?.nodeType === Node.ELEMENT_NODE && 'style' in node;
}

/** Brings the attributes of a canvas element from one version of its node to another. */
export function patchAttributes(
  live: Element,
  files: FileSource,
  node: ElementNode,
  old?: ElementNode,
): void {
  if (node.attributes === old?.attributes) return;
  for (const name of new Set([...node.attributes.keys(), ...(old?.attributes.keys() ?? [])])) {
    const [value, oldValue] = [node.attributes.get(name), old?.attributes.get(name)];
    // Looking at a state in the editor is not a visit.
    if (value === oldValue || name === 'track-visit') continue;
    try {
      if (name === 'style' && isLive(live)) changeStyle(live, value ?? '', oldValue ?? '', files);
      else if (value === undefined || !isHarmless(node.tag, name, value)) live.removeAttribute(name);
      else if (name.startsWith('xlink:')) live.setAttributeNS(XLINK_NAMESPACE, name, files.restore(value));
      else live.setAttribute(name, files.restore(value));
    } catch {
      // The parser takes names that the DOM refuses, such as `@click`. They stay in the value.
    }
  }
}
