import { type ElementNode, isElement } from './nodes.js';

const LENGTH = 40;

function firstText(node: ElementNode): string {
  let text = '';
  for (const child of node.children) {
    if (text.trim().length > LENGTH) break;
    if (child.kind === 'text') {
      text += child.data.slice(0, 1000);
    } else if (isElement(child) && !/^(script|style|template)$/.test(child.tag)) {
      text += `${/^(a|strong|b|em|i|s|sup|sub)$/.test(child.tag) ? '' : ' '}${firstText(child)}`;
    }
  }
  return text;
}

/** A few words that tell an element from others of its kind: its id, or how its text starts. */
export function captionOf(node: ElementNode): string {
  const id = node.attributes.get('id');
  return id ? `#${id}` : firstText(node).replace(/\s+/g, ' ').trim().slice(0, LENGTH);
}
