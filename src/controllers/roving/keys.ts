import { isRtl } from '../direction.js';

/** Which arrow keys move through a list. */
export type Orientation = 'horizontal' | 'vertical' | 'both';

/** Where a key leads. */
export type Step = 'first' | 'last' | 'next' | 'previous';

/** The fields that use the arrows and the letters themselves. */
const FIELD = 'textarea, select, input:not([type=button], [type=submit], [type=reset], [type=checkbox])';

/** Whether nobody has used the key, and it is no shortcut and no part of composing a character. */
export function isFreeKey(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState('AltGraph');
  return !event.defaultPrevented && !isShortcut && !event.isComposing;
}

/** Whether a field among the items needs the key. Left and Right lead out of it where they would do nothing. */
export function isFieldKey(event: KeyboardEvent): boolean {
  const origin = event.composedPath()[0] as HTMLInputElement;
  if (origin.isContentEditable === true) return true;
  if (!Element.prototype.matches.call(origin, FIELD)) return false;
  const step = stepOf(event.key, 'horizontal', origin);
  if (step !== 'next' && step !== 'previous') return true;
  if (origin.localName === 'select') return false;
  const edge = step === 'next' ? origin.value.length : 0;
  return event.shiftKey || origin.selectionStart !== edge || origin.selectionEnd !== edge;
}

/** The step that a key makes in a list, whose element gives the direction of the text. */
export function stepOf(key: string, orientation: Orientation, list: Element): Step | undefined {
  if (key === 'Home') return 'first';
  if (key === 'End') return 'last';
  if (orientation !== 'horizontal' && key === 'ArrowDown') return 'next';
  if (orientation !== 'horizontal' && key === 'ArrowUp') return 'previous';
  if (orientation === 'vertical' || (key !== 'ArrowLeft' && key !== 'ArrowRight')) return undefined;
  const forth = isRtl(list) ? 'ArrowLeft' : 'ArrowRight';
  return key === forth ? 'next' : 'previous';
}

/** The item that a step leads to from `current`, past what is not `usable` and round the ends. */
export function stepFrom<Item>(
  items: readonly Item[],
  current: Item | undefined,
  step: Step,
  usable: (item: Item) => boolean,
): Item | undefined {
  const at = items.indexOf(current as Item);
  if (step === 'first') return items.find(usable);
  if (step === 'last') return items.findLast(usable);
  if (step === 'next') return items.slice(at + 1).find(usable) ?? items.find(usable);
  return items.slice(0, Math.max(at, 0)).findLast(usable) ?? items.findLast(usable);
}
