import { controlOf } from '../../shared/control.js';

/** How long a pause ends a word. */
const PAUSE_MS = 500;

/** What an item is called, without an icon or a sign before it. */
function labelOf(item: HTMLElement): string {
  const text = item.localName === 'input' ? item.getAttribute('value') : item.textContent;
  const label = item.ariaLabel ?? controlOf(item).ariaLabel ?? text ?? '';
  return label
    .normalize()
    .replace(/\s+/g, ' ')
    .replace(/^[^\p{L}\p{N}]+/u, '');
}

function startsWith(item: HTMLElement, text: string): boolean {
  // The POSIX locale tells cases apart at any sensitivity.
  const start = labelOf(item).slice(0, text.length).toLocaleLowerCase();
  return start.localeCompare(text.toLocaleLowerCase(), undefined, { sensitivity: 'base' }) === 0;
}

/** Finds items by the letters that are typed, whatever their case and accents. */
export class Typeahead {
  #typed = '';
  #time = 0;

  /** Whether the key is text. A space is that only within a word, as in a `<select>`. Otherwise it presses the item. */
  takes(event: KeyboardEvent): boolean {
    return event.key === ' ' ? this.#wordBefore(event) !== '' : [...event.key].length === 1;
  }

  /** Ends the word. */
  reset(): void {
    this.#typed = '';
  }

  /** The item that this key leads to: the one whose label goes on so, or else the next that starts with it. */
  find(
    items: HTMLElement[],
    current: HTMLElement | undefined,
    event: KeyboardEvent,
  ): HTMLElement | undefined {
    const { key, timeStamp } = event;
    const word = this.#wordBefore(event) + key;
    const at = items.indexOf(current!);
    const search = (text: string, from: number): HTMLElement | undefined =>
      [...items.slice(from), ...items].find((item) => startsWith(item, text));
    // One letter over and over steps through the items that start with it.
    const byWord = new Set(word).size > 1 ? search(word, Math.max(at, 0)) : undefined;
    this.#typed = byWord || key === ' ' ? word : key;
    this.#time = timeStamp;
    return byWord ?? search(key, at + 1);
  }

  #wordBefore({ timeStamp }: KeyboardEvent): string {
    return timeStamp - this.#time < PAUSE_MS ? this.#typed : '';
  }
}
