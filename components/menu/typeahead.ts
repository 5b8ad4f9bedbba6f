/** How long a pause ends a word. */
const PAUSE_MS = 500;

/** What an item is called, without an icon or a sign before it. */
function labelOf(item: Element): string {
  const text = item.localName === 'input' ? item.getAttribute('value') : item.textContent;
  return (item.ariaLabel ?? text ?? '').normalize().replace(/^[^\p{L}\p{N}]+/u, '');
}

function startsWith(item: Element, text: string): boolean {
  // The POSIX locale tells cases apart at any sensitivity.
  const start = labelOf(item).slice(0, text.length).toLocaleLowerCase();
  return start.localeCompare(text.toLocaleLowerCase(), undefined, { sensitivity: 'base' }) === 0;
}

/** Finds items by the letters that are typed, whatever their case and accents. */
export class Typeahead {
  #typed = '';
  #time = 0;

  /** The item that this key leads to: the one whose label goes on so, or else the next that starts with it. */
  find<Item extends Element>(
    items: Item[],
    current: Item | undefined,
    event: KeyboardEvent,
  ): Item | undefined {
    const { key, timeStamp } = event;
    const word = (timeStamp - this.#time < PAUSE_MS ? this.#typed : '') + key;
    const at = items.indexOf(current as Item);
    const search = (text: string, from: number): Item | undefined =>
      [...items.slice(from), ...items].find((item) => startsWith(item, text));
    // One letter over and over steps through the items that start with it.
    const byWord = new Set(word).size > 1 ? search(word, Math.max(at, 0)) : undefined;
    this.#typed = byWord ? word : key;
    this.#time = timeStamp;
    return byWord ?? search(key, at + 1);
  }
}
