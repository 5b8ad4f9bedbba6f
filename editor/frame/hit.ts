import { BASIC_TAGS } from '../catalog/plain.js';
import { type Box, contains, isPositioned, measure, type Point } from '../geometry.js';
import type { Place } from '../model/edits.js';
import { type ElementNode, hasText, HTML_NAMESPACE, isElement } from '../model/nodes.js';
import type { Session } from '../session.js';
import { hasEditableText, isEmphasis } from '../text/editable.js';

/** Whether the element is a piece of a drawing or of a sentence, which is selected as a whole. */
function isDetail(session: Session, node: ElementNode, parent: ElementNode): boolean {
  const live = session.live(node);
  if (parent.namespace !== HTML_NAMESPACE) return true;
  if (!live || BASIC_TAGS.includes(node.tag) || node.tag.includes('-')) return false;
  const inText = hasText(parent) || (isEmphasis(node) && hasEditableText(session, parent));
  return inText && parent.tag !== 'body' && getComputedStyle(live).display === 'inline';
}

/** The elements from the body down to the topmost one at a point, looking through `ignored`. */
export function pathAt(session: Session, point: Point, ignored: readonly ElementNode[] = []): ElementNode[] {
  const { mirror } = session;
  for (const hit of mirror?.document.elementsFromPoint(point.x, point.y) ?? []) {
    let live: Element | null = hit;
    while (live && !mirror?.nodeOf(live)) live = live.parentElement;
    if (!live || ignored.some((node) => session.live(node)?.contains(live))) continue;
    // A click on a dialog's backdrop hits the dialog.
    const box = measure(live);
    const path = box && contains(box, point) ? session.path(mirror?.nodeOf(live)?.id) : [];
    const detail = path.findIndex((node, i) => i > 0 && isDetail(session, node, path[i - 1] ?? node));
    if (path.length > 0) return detail < 0 ? path : path.slice(0, detail);
  }
  return [session.body];
}

/** The gap between the parent's children that is nearest to a point, with a line to draw there. */
export function gapAt(session: Session, parent: ElementNode, point: Point): { place: Place; line?: Box } {
  const children = parent.children.filter(isElement);
  const boxes = children.flatMap((node) => {
    const box = isPositioned(session.live(node)) ? undefined : measure(session.live(node));
    return box ? [{ ...box, node }] : [];
  });
  const distance = ({ x, y, width, height }: Box): number =>
    Math.hypot(
      Math.max(Math.abs(point.x - x) - width / 2, 0),
      Math.max(Math.abs(point.y - y) - height / 2, 0),
    );
  const [nearest] = boxes.toSorted((a, b) => distance(a) - distance(b));
  if (!nearest || !session.kind(parent).sortable) return { place: { parent: parent.id, before: null } };

  const beside = boxes.find((box) => box !== nearest && Math.abs(box.y - nearest.y) < nearest.height / 2);
  const side = Math.sign(beside ? point.x - nearest.x : point.y - nearest.y) || 1;
  // Which side comes later is read from the layout, so that right-to-left and reversed rows work.
  const order = beside
    ? Math.sign((beside.x - nearest.x) * (boxes.indexOf(beside) - boxes.indexOf(nearest)))
    : 1;
  const before = children[children.indexOf(nearest.node) + Number(side * order > 0)]?.id ?? null;
  const line = beside
    ? { ...nearest, x: nearest.x + (side * nearest.width) / 2, width: 0 }
    : { ...nearest, y: nearest.y + (side * nearest.height) / 2, height: 0 };
  return { place: { parent: parent.id, before }, line };
}
