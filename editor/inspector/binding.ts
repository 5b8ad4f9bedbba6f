import type { Field } from '../catalog/types.js';
import { readField, writeFields } from '../catalog/values.js';
import { addressObjection, completeAddress } from '../model/address.js';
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
  /** Writes the final value, which ends the step in the undo history. */
  set(value: string | null): void;
  /** Drops what was typed since the last step, and says why. */
  reject(reason: string): void;
  /** Says why a value was changed. */
  explain(reason: string): void;
}

/** An element, and where it keeps a field: one has `left` as an attribute, and another in its `style`. */
export interface Owner {
  readonly node: ElementNode;
  readonly field: Field;
}

/** Whether the page has room for a new value in place of each old one. Says so if not. */
export function fits(session: Session, value: string | null, old: readonly (string | undefined)[]): boolean {
  if (!value) return true;
  const { files } = session;
  const count = old.length;
  const embedded = files.sizeIn(value);
  const isShort = (value.length + embedded) * count < LONG_VALUE;
  if (isShort) return true;
  const replaced = old.join('');
  const markupGrowth = byteLength(value) * count - byteLength(replaced);
  const filesGrowth = embedded * count - files.sizeIn(replaced);
  return session.hasRoom(markupGrowth, filesGrowth);
}

function valueOf({ node, field }: Owner): string | undefined {
  return readField(node, field);
}

/** The owners as they are now. Each draft replaces their nodes, and the control may be older than that. */
function upToDate(session: Session, owners: readonly Owner[]): Owner[] {
  return owners.flatMap((owner) => {
    const node = session.path(owner.node.id).at(-1);
    return node ? { ...owner, node } : [];
  });
}

/**
 * Writes the value to each owner as a draft, which is not yet a step in the undo history. Does nothing if the page has
 * no room.
 */
function write(session: Session, owners: readonly Owner[], given: string | null): void {
  // The data of a long `data:` URL is kept beside the page, which holds only a reference to it.
  const value = given && session.files.add(lift(given));
  const current = upToDate(session, owners);
  if (!fits(session, value, current.map(valueOf))) return;
  for (const { node, field } of current) {
    session.draft({ kind: 'attributes', id: node.id, changes: writeFields(node, [[field, value]]) });
  }
}

/** Binds a field, which is kept by each of the owners. */
export function bind(session: Session, field: Field, owners: readonly Owner[]): Binding {
  const values = new Set(owners.map(valueOf));
  const isMixed = values.size > 1;
  // A default would look like a value that all of them have. A checkbox needs it, to know if it can be turned off.
  const hidesDefault = isMixed && field.fieldType !== 'Boolean';
  const isAddress = field.name === 'href';
  const isLink = isAddress && owners.some(({ node }) => node.tag === 'a');

  function objectionTo(value: string | null): string | undefined {
    return isLink && value ? addressObjection(value) : undefined;
  }

  function draft(value: string | null): void {
    if (objectionTo(value)) return;
    write(session, owners, isAddress && value ? completeAddress(value) : value);
  }

  function set(value: string | null): void {
    const objection = objectionTo(value);
    if (objection) return reject(objection);
    draft(value);
    session.commit();
  }

  function reject(reason: string): void {
    session.cancel();
    session.refuse(reason);
  }

  function computed(): string {
    const live = isMixed ? undefined : session.live(owners[0]?.node);
    return live ? getComputedStyle(live).getPropertyValue(field.name) : '';
  }

  return {
    field: hidesDefault ? { ...field, fallback: undefined } : field,
    id: `${field.inline ? 'style' : 'field'}-${field.name}`,
    value: isMixed ? undefined : [...values][0],
    isMixed,
    computed,
    draft,
    set,
    reject,
    explain: (reason) => session.refuse(reason),
  };
}
