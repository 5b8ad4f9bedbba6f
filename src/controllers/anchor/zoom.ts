import { memberOf, parentOf } from '../../shared/dom.js';

/** How many pixels of the screen one of the element's own takes, under CSS `zoom`. */
export function zoomOf(element: Element): number {
  const known = memberOf(element, 'currentCSSZoom') as number | undefined;
  if (known !== undefined) return known;
  const parent = parentOf(element);
  return (Number(getComputedStyle(element).zoom) || 1) * (parent ? zoomOf(parent) : 1);
}

/** The element's box in the screen's pixels. An engine with no `currentCSSZoom` reports it in the element's own. */
export function screenBoxOf(element: Element): DOMRect {
  const box = element.getBoundingClientRect();
  if ('currentCSSZoom' in Element.prototype) return box;
  const zoom = zoomOf(element);
  return new DOMRect(box.x * zoom, box.y * zoom, box.width * zoom, box.height * zoom);
}
