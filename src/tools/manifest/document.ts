import type { Facts } from './facts.js';

// The parts of the Custom Elements Manifest that the plugin touches.

/** Anything with a name in the manifest, such as an attribute, a member or an export. */
export interface Entry {
  name: string;
  description?: string;
  type?: { text: string };
  fieldName?: string;
  inheritedFrom?: Entry;
  declaration?: Entry;
  [key: string]: unknown;
}

type List = 'attributes' | 'members' | 'events' | 'slots' | 'cssParts' | 'cssProperties' | 'cssStates';

/** A class in the manifest. */
export interface ClassDoc extends Entry, Partial<Record<List, Entry[]>> {
  kind: string;
  tagName?: string;
}

/** A module in the manifest. */
export interface ModuleDoc {
  path: string;
  declarations: ClassDoc[];
  exports: Entry[];
}

/** The whole manifest. */
export interface Manifest {
  modules: ModuleDoc[];
}

/** Adds an entry, or fills the gaps of the one that a nearer layer or a doc comment gave. Returns that one. */
export function addEntry(doc: ClassDoc, key: List, { inheritedFrom, ...entry }: Entry): Entry {
  doc[key] ??= [];
  const listed = doc[key].find(({ name, static: isStatic }) => name === entry.name && !isStatic);
  const target = listed ?? { name: entry.name };
  if (!listed) doc[key].push(target);
  const given = Object.entries(listed ? entry : { ...entry, inheritedFrom });
  for (const [name, value] of given) if (value !== undefined) target[name] ??= value;
  return target;
}

/** Whether a subclass has given the field another attribute, or none. Only a prop says whether it `reflects`. */
export function hasMoved({ members = [] }: ClassDoc, field: string | undefined, attribute: string): boolean {
  return members.some(
    (member) => member.name === field && 'reflects' in member && member.attribute !== attribute,
  );
}

/** Writes a layer's facts into a class's entry. What is there already wins, so write the nearest layer first. */
export function writeFacts(
  doc: ClassDoc,
  { props, events, members = [] }: Facts,
  inheritedFrom?: Entry,
): void {
  for (const { name, attribute, reflects, type, needs, ...rest } of props) {
    if (needs && !doc.members?.some((member) => member.name === needs)) continue;
    const shared = { type: { text: type }, ...rest, inheritedFrom };
    if (attribute && hasMoved(doc, name, attribute)) continue;
    if (name) addEntry(doc, 'members', { kind: 'field', name, attribute, reflects, ...shared });
    if (attribute) addEntry(doc, 'attributes', { name: attribute, fieldName: name, ...shared });
  }
  for (const member of members) addEntry(doc, 'members', { ...member, inheritedFrom });
  for (const { detail, type = 'CustomEvent', ...event } of events) {
    const entry = addEntry(doc, 'events', { ...event, type: { text: type }, inheritedFrom });
    // `this.emit` gives no type for the detail, so a parent's `$emits` may still fill it in.
    if (detail && entry.type!.text === 'CustomEvent') entry.type = { text: `CustomEvent<${detail}>` };
  }
  // `$emits` exists only for the type checker, so it is no member of the element.
  doc.members &&= doc.members.filter(({ name }) => name !== '$emits');
}
