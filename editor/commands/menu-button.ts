import { objection } from '../catalog/rules.js';
import { freeId, idsIn } from '../model/copies.js';
import type { Place } from '../model/edits.js';
import { dataNode, element, type ElementNode } from '../model/nodes.js';
import type { Session } from '../session.js';

/** A menu does nothing without a button. So a new one that was just put at `place` gets one, in the open step. */
export function addMenuButton(session: Session, menu: ElementNode, { parent }: Place): void {
  if (menu.tag !== 'lm-menu' || menu.attributes.has('id')) return;
  const id = freeId('menu', idsIn(session.state.page.root));
  const attributes = { type: 'button', commandfor: id, command: '--toggle' };
  const button = element('button', Object.entries(attributes), [dataNode('text', 'Menu')]);
  if (objection(session.path(parent), [button])) return;
  session.draft({ kind: 'insert', node: button, place: { parent, before: menu.id } });
  session.draft({ kind: 'attributes', id: menu.id, changes: { id } });
}
