import { html, nothing } from 'lamella';
import type { TemplateResult } from 'lit';
import { align, distribute } from '../commands/align.js';
import { nest, reorder, unnest } from '../commands/arrange.js';
import { duplicate } from '../commands/clipboard.js';
import { group, selectedGroups, ungroup } from '../commands/group.js';
import { remove } from '../commands/remove.js';
import { childrenOf } from '../commands/selection.js';
import type { Session } from '../session.js';
import { iconButton } from '../ui/icons.js';

const ALIGNMENTS = [
  ['left', 'x', 0],
  ['center', 'x', 1],
  ['right', 'x', 2],
  ['top', 'y', 0],
  ['middle', 'y', 1],
  ['bottom', 'y', 2],
] as const;

function alignButtons(session: Session, count: number): TemplateResult {
  return html`<div class="commands" role="group" aria-label="Align">
    ${ALIGNMENTS.map(([name, axis, line]) => iconButton(name, `Align ${name}`, () => align(session, axis, line)))}
    ${iconButton('columns', 'Distribute horizontally', () => distribute(session, 'x'), count > 2)}
    ${iconButton('rows', 'Distribute vertically', () => distribute(session, 'y'), count > 2)}
  </div>`;
}

/** The buttons that act on the selection. */
export function commandButtons(session: Session): TemplateResult {
  const {
    selected,
    body,
    state: { selection },
  } = session;
  const parent = session.parent(selected);
  const picked = childrenOf(parent).map(({ id }) => selection.includes(id));
  const [hasPrevious, hasNext] = [
    picked.slice(0, picked.lastIndexOf(true)).includes(false),
    picked.slice(picked.indexOf(true)).includes(false),
  ];
  const sortable = !!parent && session.kind(parent).sortable;
  return html`
    <div class="commands" role="group" aria-label="Arrange">
      ${iconButton('up', 'Move earlier', () => reorder(session, -1), sortable && hasPrevious)}
      ${iconButton('down', 'Move later', () => reorder(session, 1), sortable && hasNext)}
      ${iconButton('nest', 'Move into the element before', () => nest(session), picked.indexOf(true) > 0)}
      ${iconButton('unnest', 'Move out of its parent', () => unnest(session), !!parent && parent !== body)}
      ${iconButton('group', 'Group together', () => group(session), !!selected)}
      ${iconButton('ungroup', 'Ungroup', () => ungroup(session), selectedGroups(session).length > 0)}
      ${iconButton('duplicate', 'Duplicate', () => duplicate(session), !!selected)}
      ${iconButton('delete', 'Delete', () => remove(session), !!selected)}
    </div>
    ${selection.length > 1 ? alignButtons(session, selection.length) : nothing}
  `;
}
