// A field's index in `form.elements`. Listing the form for each field that joins it would take quadratic time.
import { elementsOf, memberOf } from '../shared/dom.js';
import { obtain } from '../shared/obtain.js';

const LISTED = /^(button|fieldset|input|object|output|select|textarea)$/;

/** For each form and tag, the index that each field had when it joined. */
const known = new WeakMap<HTMLFormElement, Map<string, WeakMap<Node, number>>>();

function isListed(node: Element, form: HTMLFormElement): boolean {
  const { form: owner = form, type } = node as HTMLInputElement;
  const isField = LISTED.test(memberOf(node, 'localName')) && type !== 'image';
  return owner === form && (isField || Reflect.get(node.constructor, 'formAssociated') === true);
}

/** Counts back to the form's start, or to a field whose index is known. */
function count(host: Element, form: HTMLFormElement, places: WeakMap<Node, number>): number {
  const walker = host.ownerDocument.createTreeWalker(host.getRootNode(), NodeFilter.SHOW_ELEMENT);
  walker.currentNode = host;
  let between = 0;
  for (let node = walker.previousNode(); node && node !== form; node = walker.previousNode()) {
    const place = places.get(node);
    if (place !== undefined) return place + 1 + between;
    if (isListed(node as Element, form)) between += 1;
  }
  return between;
}

/** For a field that joins a form. The fields of one tag are upgraded in order, so only the first needs the list. */
export function placeOf(host: Element, form: HTMLFormElement): number {
  const byTag = obtain(known, form, () => new Map());
  const earlier = byTag.get(host.localName);
  const place = earlier ? count(host, form, earlier) : elementsOf(form).indexOf(host);
  obtain(byTag, host.localName, () => new WeakMap()).set(host, place);
  return place;
}
