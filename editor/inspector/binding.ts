import type { Field } from '../catalog/types.js';
import { readField, writeFields } from '../catalog/values.js';
import { addressObjection } from '../model/address.js';
import { lift } from '../model/embedded.js';
import { byteLength } from '../model/limits.js';
import type { ElementNode } from '../model/nodes.js';
import type { Session } from '../session.js';

/** A shorter value is not worth measuring the whole page for. */
const LONG_VALUE = 4096;

/** Ties a control to one field of one or more elements. */
export interface Binding {
  readonly field: Field;
  /** The `id` of the control, which its label points to. */
  readonly id: string;
  /** The value, if all the elements have the same. */
  readonly value: string | undefined;
  /** Whether their values differ. */
  readonly isMixed: boolean;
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

/** Whether the page has room for a new value in place of each old one. Says so if not. */
export function fits(session: Session, value: string | null, old: readonly (string | undefined)[]): boolean {
  if (!value) return true;
  const { files } = session;
  const embedded = files.sizeIn(value);
  if ((value.length + embedded) * old.length < LONG_VALUE) return true;
  const replaced = old.join('');
  return session.hasRoom(
    byteLength(value) * old.length - byteLength(replaced),
    embedded * old.length - files.sizeIn(replaced),
  );
}

/** An element, and where it keeps a field: one has `left` as an attribute, and another in its `style`. */
export type Owner = readonly [node: ElementNode, field: Field];

/** Binds a field, which is kept by each of the owners. */
export function bind(session: Session, field: Field, owners: readonly Owner[]): Binding {
  const objection = (value: string | null): string | undefined =>
    value && field.name === 'href' && owners.some(([{ tag }]) => tag === 'a')
      ? addressObjection(value)
      : undefined;
  function reject(reason: string): void {
    session.cancel();
    session.refuse(reason);
  }
  function draft(given: string | null): void {
    if (objection(given)) return;
    const value = given && session.files.add(lift(given));
    const current = owners.flatMap(([{ id }, own]) =>
      session
        .path(id)
        .slice(-1)
        .map((node): Owner => [node, own]),
    );
    if (
      !fits(
        session,
        value,
        current.map((owner) => readField(...owner)),
      )
    ) {
      return;
    }
    for (const [node, own] of current) {
      session.draft({ kind: 'attributes', id: node.id, changes: writeFields(node, [[own, value]]) });
    }
  }
  const values = new Set(owners.map((owner) => readField(...owner)));
  const isMixed = values.size > 1;
  return {
    field: isMixed && field.fieldType !== 'Boolean' ? { ...field, fallback: undefined } : field,
    id: `${field.inline ? 'style' : 'field'}-${field.name}`,
    value: isMixed ? undefined : [...values][0],
    isMixed,
    computed() {
      const live = isMixed ? undefined : session.live(owners[0]?.[0]);
      return live ? getComputedStyle(live).getPropertyValue(field.name) : '';
    },
    draft,
    set(value) {
      const refused = objection(value);
      if (refused) return reject(refused);
      draft(value);
      session.commit();
    },
    reject,
    explain: (reason) => session.refuse(reason),
  };
}
