import type { Facts } from './facts.js';

// The parts of the Custom Elements Manifest that the plugin touches.
type Entry = { name: string; [key: string]: unknown };

/** A class in the manifest. */
export interface ClassDoc extends Entry {
  kind: string;
  attributes?: Entry[];
  members?: Entry[];
  events?: Entry[];
}

/** A module in the manifest. */
export interface ModuleDoc {
  path: string;
  declarations: ClassDoc[];
  exports: Entry[];
}

/** Adds an entry, or fills the gaps of the one that the analyzer made from the source and its doc comments. */
function merge(list: Entry[], entry: Entry): void {
  let target = list.find(({ name, static: isStatic }) => name === entry.name && !isStatic);
  if (!target) {
    target = { name: entry.name };
    list.push(target);
  }
  for (const [key, value] of Object.entries(entry)) if (value !== undefined) target[key] ??= value;
}

/** Writes props and events into a class's entry. What is there already wins, so write the nearest layer first. */
export function writeFacts(doc: ClassDoc, { props, events }: Facts, inheritedFrom?: object): void {
  const add = (key: 'attributes' | 'members' | 'events', entry: Entry): void => {
    doc[key] ??= [];
    const list = doc[key];
    const isListed = list.some(({ name }) => name === entry.name);
    merge(list, isListed ? entry : { ...entry, inheritedFrom });
  };
  for (const { name, attribute, reflects, type, ...rest } of props) {
    const shared = { type: { text: type }, ...rest };
    if (name) add('members', { kind: 'field', name, attribute, reflects, ...shared });
    if (!attribute) continue;
    // A subclass may have moved the prop to another attribute.
    const hasMoved =
      name && !doc.members!.some((member) => member.name === name && member.attribute === attribute);
    if (!hasMoved) add('attributes', { name: attribute, fieldName: name, ...shared });
  }
  for (const { detail, ...event } of events) {
    add('events', { ...event, type: { text: 'CustomEvent' } });
    // `this.emit` gives no type for the detail, so a parent's `$emits` may still fill it in.
    const entry = doc.events!.find(({ name }) => name === event.name) as Entry & { type: { text: string } };
    if (detail && entry.type.text === 'CustomEvent') entry.type = { text: `CustomEvent<${detail}>` };
  }
  // `$emits` exists only for the type checker, so it is no member of the element.
  doc.members &&= doc.members.filter(({ name }) => name !== '$emits');
}
