import { measure } from '../geometry.js';
import { writeStyle } from '../model/inline-style.js';
import type { ElementNode } from '../model/nodes.js';
import type { Session } from '../session.js';
import { Layout } from './layout.js';
import { freeing } from './place.js';

/** Takes built-in elements out of the flow, as one step. Each keeps its place and its size on the screen. */
export function setFree(session: Session, nodes: readonly ElementNode[]): void {
  const layout = new Layout(session, nodes);
  const steps = nodes.map((node) => {
    const live = session.live(node);
    const isPlaceable = live && measure(live) && getComputedStyle(live).position !== 'absolute';
    const style = writeStyle(node.attributes.get('style'), { position: 'absolute' });
    return { id: node.id, changes: isPlaceable ? freeing(node, 0) : { style } };
  });
  for (const step of steps) session.draft({ kind: 'attributes', ...step });
  layout.restoreNow(nodes);
  session.commit();
}
