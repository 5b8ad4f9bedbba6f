import { html, nothing } from 'lamella';
import type { TemplateResult } from 'lit';
import type { Kind } from '../catalog/types.js';
import { around, type Box } from '../geometry.js';

/** Handles in the middle of a side that is shorter than this would cover the element. */
const SHORT_SIDE = 32;

/** A rectangle over the page. Its lines and handles keep their size at any zoom. */
export function mark(name: string, box: Box | undefined, zoom: number, content: unknown = nothing): unknown {
  if (!box) return nothing;
  const [width, height] = [box.width * zoom, box.height * zoom];
  const place = `left: ${box.x * zoom - width / 2}px; top: ${box.y * zoom - height / 2}px; rotate: ${box.angle}deg`;
  // The property, because a strict content security policy blocks the attribute.
  const style = `${place}; width: ${width}px; height: ${height}px`;
  return html`<div class="box ${name}" .style=${style}>${content}</div>`;
}

/** The name of the selected element, and a handle for each thing that its options allow. */
function handles(kind: Kind, { width, height }: Box, zoom: number): TemplateResult {
  const isSmall = Math.max(width, height) * zoom < SHORT_SIDE * 2;
  const hasCorner = (edge: string): boolean =>
    kind.handles.some((each) => each.length > 1 && each.includes(edge));
  const shown = kind.handles.filter((handle) => !(isSmall && handle.length === 1 && hasCorner(handle)));
  return html`
    <span class="name">${kind.name}</span>
    ${[...shown, ...(kind.rotatable ? ['rotate'] : [])].map((handle) => html`<span data-handle=${handle}></span>`)}
  `;
}

/** The outlines of the selected elements. One alone has the handles of its `kind`, and several a frame around them. */
export function selectionMarks(boxes: readonly Box[], kind: Kind | undefined, zoom: number): TemplateResult {
  return html`
    ${boxes.length > 1 ? mark('several', around(boxes), zoom) : nothing}
    ${boxes.map((box) => mark('selection', box, zoom, kind && handles(kind, box, zoom)))}
  `;
}
