import { announceSelection, childrenOf } from '../commands/selection.js';
import { around, between, type Box, measure, overlap, type Point, SIZE } from '../geometry.js';
import { type ElementNode, hasText } from '../model/nodes.js';
import type { Session } from '../session.js';
import type { Gesture } from './gestures.js';

function encloses(outer: Box, inner: Box): boolean {
  return (['x', 'y'] as const).every(
    (axis) => Math.abs(outer[axis] - inner[axis]) * 2 <= outer[SIZE[axis]] - inner[SIZE[axis]],
  );
}

/**
 * Selects the elements that a dragged rectangle touches, besides `kept`. While it only reaches into
 * one container, it selects among the children of that one.
 */
export function banding(session: Session, from: Point, kept: readonly ElementNode[]): Gesture {
  const before = session.selection;
  const measured = new Map<ElementNode, { node: ElementNode; box: Box }[]>();

  function touched(parent: ElementNode, band: Box): ElementNode[] {
    const children =
      measured.get(parent) ??
      childrenOf(parent).flatMap((node) => {
        const box = measure(session.live(node));
        return box ? { node, box: around([box]) } : [];
      });
    measured.set(parent, children);
    const hits = children.filter(({ box }) => overlap(band, box));
    const only = hits.length === 1 ? hits[0] : undefined;
    const goesIn =
      only && !encloses(band, only.box) && session.kind(only.node).nested.length > 0 && !hasText(only.node);
    const inner = goesIn ? touched(only.node, band) : [];
    return inner.length > 0 ? inner : hits.map(({ node }) => node);
  }

  return {
    move(point) {
      const band = between(from, point);
      session.show({ hint: { band } });
      session.select([...kept, ...touched(session.body, band)]);
    },
    end: () => announceSelection(session),
    cancel: () => session.select(before),
  };
}
