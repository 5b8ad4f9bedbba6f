import type { Field } from '../catalog/types.js';
import { readField, writeFields } from '../catalog/values.js';
import { byteLength } from '../model/limits.js';
import type { ElementNode } from '../model/nodes.js';
import type { Session } from '../session.js';

/** A shorter value is not worth measuring the whole page for. */
const LONG_VALUE = 4096;

/** Ties a control to one field of one element. */
export interface Binding {
  readonly field: Field;
  /** The `id` of the control, which its label points to. */
  readonly id: string;
  readonly value: string | undefined;
  /** The value that the canvas shows, for a style that the page leaves open. */
  computed(): string;
  /** Shows a value while it is being typed or picked. `null` is the default. */
  draft(value: string | null): void;
  /** Ends the step, with this value. */
  set(value: string | null): void;
  /** Drops what was typed since the last step, and says why. */
  reject(reason: string): void;
  /** Says why a value was changed. */
  explain(reason: string): void;
}

/** Whether the page has room for a field's new value. Says so if not. */
export function fits(session: Session, value: string | null, old: string | undefined): boolean {
  return !value || value.length < LONG_VALUE || session.hasRoom(byteLength(value) - byteLength(old ?? ''));
}

/** Binds a field of an element. */
export function bind(session: Session, node: ElementNode, field: Field): Binding {
  function draft(value: string | null): void {
    const current = session.path(node.id).at(-1);
    if (!current || !fits(session, value, readField(current, field))) return;
    session.draft({ kind: 'attributes', id: node.id, changes: writeFields(current, [[field, value]]) });
  }
  return {
    field,
    id: `${field.inline ? 'style' : 'field'}-${field.name}`,
    value: readField(node, field),
    computed() {
      const live = session.live(node);
      return live ? getComputedStyle(live).getPropertyValue(field.name) : '';
    },
    draft,
    set(value) {
      draft(value);
      session.commit();
    },
    reject(reason) {
      session.store.dispatch({ type: 'cancel' });
      session.refuse(reason);
    },
    explain: (reason) => session.refuse(reason),
  };
}
