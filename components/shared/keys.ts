/** Whether a key is free to act on: nobody has used it, and it is no shortcut and no editing of text. */
export function isFreeKey(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState('AltGraph');
  const isEditing = event.isComposing || (event.target as HTMLElement).isContentEditable === true;
  return !event.defaultPrevented && !isShortcut && !isEditing;
}

/** Whether the key is Tab. With Shift, WebKitGTK gives it no `key`. */
export function isTab({ key, keyCode }: KeyboardEvent): boolean {
  return key === 'Tab' || keyCode === 9;
}

/** Whether the element's text runs from right to left. */
export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** The two keys that step through a list. */
interface Arrows {
  back: string;
  forth: string;
}

export const VERTICAL_ARROWS: Arrows = { back: 'ArrowUp', forth: 'ArrowDown' };

/** The arrow keys that go back and forth along a line of the element's text. */
export function inlineArrows(element: Element): Arrows {
  return isRtl(element)
    ? { back: 'ArrowRight', forth: 'ArrowLeft' }
    : { back: 'ArrowLeft', forth: 'ArrowRight' };
}

/** Where an arrow, Home or End leads from `current`, past what is not `usable` and round the ends. */
export function stepFrom<Item>(
  items: readonly Item[],
  current: Item | undefined,
  key: string,
  { back, forth }: Arrows,
  usable: (item: Item) => boolean,
): Item | undefined {
  if (key === 'Home') return items.find(usable);
  if (key === 'End') return items.findLast(usable);
  const at = items.indexOf(current as Item);
  if (key === forth) return items.slice(at + 1).find(usable) ?? items.find(usable);
  if (key === back) return items.slice(0, Math.max(at, 0)).findLast(usable) ?? items.findLast(usable);
  return undefined;
}
