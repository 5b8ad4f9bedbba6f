import { COMPONENT_LAYERS } from './built-ins.js';
import { addEntry, hasMoved, type ClassDoc, type Entry } from './document.js';
import type { Facts } from './facts.js';

// Attributes come before members, which `withoutBuiltIns` relies on.
const LISTS = ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties', 'cssStates'] as const;

/** Adds the public entries of a parent class that `keep` accepts. What is there already wins. */
export function inherit(
  doc: ClassDoc,
  parent: ClassDoc,
  inheritedFrom: Entry,
  keep: (entry: Entry) => boolean,
): void {
  for (const key of LISTS) {
    for (const entry of parent[key] ?? []) {
      const isPublic = !entry.static && (entry.privacy ?? 'public') === 'public' && entry.name !== '$emits';
      const isReplaced = key === 'attributes' && hasMoved(doc, entry.fieldName, entry.name);
      if (!isPublic || isReplaced || !keep(entry)) continue;
      // A module's path means nothing outside the package that it is in.
      const origin = entry.inheritedFrom?.package ? entry.inheritedFrom : inheritedFrom;
      addEntry(doc, key, { ...entry, inheritedFrom: origin });
    }
  }
}

const lists = (entries: Entry[] | undefined, name: unknown): boolean =>
  !!entries?.some((entry) => entry.name === name);

/** A filter for `inherit` that drops what came with `Component`, except the field of an attribute that stays. */
export function withoutBuiltIns(doc: ClassDoc): (entry: Entry) => boolean {
  return ({ inheritedFrom, attribute }) => {
    const isBuiltIn = inheritedFrom?.package === 'lamella' && COMPONENT_LAYERS.includes(inheritedFrom.name);
    return !isBuiltIn || lists(doc.attributes, attribute);
  };
}

/** Of a layer's facts, those that the author has chosen with `@attr` or `@fires`. */
export function chosenOf(facts: Facts, doc: ClassDoc): Facts {
  return {
    ...facts,
    props: facts.props.filter(({ attribute }) => lists(doc.attributes, attribute)),
    events: facts.events.filter(({ name }) => lists(doc.events, name)),
  };
}
