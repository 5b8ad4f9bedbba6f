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
