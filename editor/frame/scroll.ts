import { measure, type Point } from '../geometry.js';

/** The element that draws this one, through slots and shadow roots. */
function drawnParent(live: Element): Element | null {
  const root = live.parentNode;
  return (
    live.assignedSlot ?? live.parentElement ?? (root && 'host' in root ? (root as ShadowRoot).host : null)
  );
}

function scrolled(live: Element, { x, y }: Point): boolean {
  const { scrollLeft, scrollTop } = live;
  live.scrollBy({ left: x, top: y, behavior: 'instant' });
  return live.scrollLeft !== scrollLeft || live.scrollTop !== scrollTop;
}

/** Scrolls what the page would scroll at this point, since no input reaches it. Returns whether anything moved. */
export function scrollPage(page: Document, at: Point, by: Point): boolean {
  for (let live = page.elementFromPoint(at.x, at.y); live; live = drawnParent(live)) {
    if (/auto|scroll/.test(getComputedStyle(live).overflow) && scrolled(live, by)) return true;
  }
  return !!page.scrollingElement && scrolled(page.scrollingElement, by);
}

/** Scrolls to an element that is wholly out of the frame's view. One that shows in part is left alone. */
export function bringIntoView(live: Element | undefined): void {
  const [box, view] = [measure(live), live?.ownerDocument.defaultView];
  if (!box || !view) return;
  const isOut = (centre: number, size: number, space: number): boolean =>
    Math.abs(centre - space / 2) > (size + space) / 2;
  if (isOut(box.y, box.height, view.innerHeight) || isOut(box.x, box.width, view.innerWidth)) {
    live?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }
}
