import { appStore, describe } from 'lamella';
import { describedKind } from './described.js';
import { BASIC_TAGS, plainKind } from './plain.js';
import { READY_MADE } from './ready-made.js';
import type { Kind } from './types.js';

const described = new Map<string, Kind>();

/** The tags of all defined Lamella elements. The array is replaced when one is added. */
function registeredTags(): readonly string[] {
  return appStore.getState().app.registeredComponents;
}

/** Whether the tag is a Lamella element that may run on the canvas. The editor's own parts may not. */
export function isLamella(tag: string): boolean {
  return tag.includes('-') && !/^lm-editor(-|$)/.test(tag) && registeredTags().includes(tag);
}

/** What the editor knows of a tag. Whether an element is positioned decides the options it leaves open. */
export function kindOf(tag: string, positioned: boolean = false): Kind {
  if (!isLamella(tag)) return plainKind(tag, positioned);
  const key = `${tag} ${positioned}`;
  const kind = described.get(key) ?? describedKind(tag, positioned);
  described.set(key, kind);
  return kind;
}

function readyMadeKinds(): Kind[] {
  const possible = READY_MADE.filter(({ needs }) => needs.every(isLamella));
  return possible.map((piece) => ({
    ...kindOf('lm-group'),
    ...piece,
    category: 'States',
    isReadyMade: true,
  }));
}

/** What the palette offers: the Lamella elements that have `options`, ready-made pieces, then basic HTML. */
export function paletteKinds(): Kind[] {
  const own = registeredTags().filter((tag) => isLamella(tag) && describe(tag).hasOptions);
  return [...own.map((tag) => kindOf(tag)), ...readyMadeKinds(), ...BASIC_TAGS.map((tag) => kindOf(tag))];
}

/** Whether an element of this kind may hold the tag. A list item needs a parent that names it. */
export function accepts({ nested, excluded }: Kind, tag: string): boolean {
  if (excluded.includes(tag) || excluded.includes('*')) {
    return nested.includes(tag) && !excluded.includes(tag);
  }
  return nested.includes(tag) || (nested.includes('*') && tag !== 'li');
}
