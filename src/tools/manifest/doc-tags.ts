// lit-analyzer knows neither `@prop` nor `.with()`, but it reads the doc tags of a class.
import type { ClassDoc, Entry } from './document.js';

/** It understands only primitives, literals, and arrays and unions of those. Anything else goes unchecked. */
const PLAIN_PART = /^(string|number|boolean|null|undefined|'[\w .-]*'|"[\w .-]*"|\d+)(\[\])?$/;

function typeOf({ type }: Entry): string {
  const parts = (type?.text ?? '').split('|').map((part) => part.trim());
  return parts.every((part) => PLAIN_PART.test(part)) ? `{${parts.join(' | ')}}` : '';
}

function describe(tag: string, entry: Entry, type = ''): string {
  const description = entry.description?.replace(/\s+/g, ' ').replaceAll('*/', '*\\/');
  const words = [tag, type, entry.name, description && `- ${description}`];
  return words.filter(Boolean).join(' ');
}

/** The lines of a doc comment that tell what an element takes. The fields that its class declares need none. */
export function docTagsOf({ attributes = [], members = [], events = [], slots = [] }: ClassDoc): string[] {
  const inherited = members.filter(
    (member) => member.kind === 'field' && member.inheritedFrom && !member.static && !member.privacy,
  );
  return [
    ...attributes.map((entry) => describe('@attr', entry, typeOf(entry))),
    ...inherited.map((entry) => describe('@prop', entry, typeOf(entry))),
    ...events.filter(({ name }) => name).map((entry) => describe('@fires', entry)),
    ...slots.map((entry) => describe('@slot', entry)),
  ];
}
