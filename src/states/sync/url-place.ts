import { areSame, merge, pick, type Choices } from './choices.js';
import { HistoryEntry } from './history-entry.js';
import { hideFromNavigation, writeEntry } from './navigation.js';
import { hideFromPageLoaders } from './page-loaders.js';
import { addressWith, choicesIn } from './query.js';

/** Browsers limit how often a page may write to its history, so a loop must not write each of its changes. */
const MAX_DRAFTS = 4;

/** Keeps choices in the address, unnoticed by routers. No method throws. */
export class UrlPlace {
  /** The entry that was added here, while the page is on it, and the address of the one before it. */
  #added: { entry: HistoryEntry; previousAddress: string } | undefined;
  /** What an entry held before the running script's drafts. */
  #undo: { entry: HistoryEntry; choices: Choices } | undefined;
  #drafts = 0;

  constructor(signal: AbortSignal) {
    hideFromNavigation(signal);
    hideFromPageLoaders(signal);
  }

  /** To be called when the visitor has moved to another history entry. */
  moved(): void {
    this.#added = undefined;
    this.#undo = undefined;
  }

  read(): Choices {
    return choicesIn(location.search);
  }

  /** Rewrites the entry at once, since the running script may leave it before it is time to `save`. */
  draft(choices: Choices, ours: (name: string) => boolean): void {
    this.#drafts += 1;
    if (this.#drafts > MAX_DRAFTS) return;
    if (!this.#undo?.entry.seemsCurrent) this.#undo = { entry: new HistoryEntry(), choices: this.read() };
    this.#update(choices, ours, false);
  }

  /** Writes `choices` in place of the names that are `ours`. `addsEntry` says that Back should undo it. */
  save(choices: Choices, ours: (name: string) => boolean, addsEntry: boolean): void {
    const undo = this.#undo;
    this.#undo = undefined;
    this.#drafts = 0;
    // Back undoes all that the script did, so its exits belong to the new entry.
    if (addsEntry && undo?.entry.seemsCurrent) this.#update(undo.choices, () => true, false);
    this.#update(choices, ours, addsEntry);
  }

  #update(choices: Choices, ours: (name: string) => boolean, addsEntry: boolean): void {
    const before = this.read();
    if (areSame(pick(before, ours), choices)) return;
    const { href } = location;
    const added = this.#added;
    // Closing a popup leaves an entry like the one before it. Going back would be asynchronous and could
    // cancel a link that was just followed, so the entry is reused instead: they do not pile up.
    const canReuseEntry = added?.previousAddress === href && added.entry.isCurrent;
    const adds = addsEntry && !canReuseEntry;
    const knownAddress = added?.entry.seemsCurrent ? added.previousAddress : undefined;
    const previousAddress = adds ? href : knownAddress;
    try {
      writeEntry(addressWith(href, merge(before, choices, ours)), adds);
      this.#added = previousAddress ? { entry: new HistoryEntry(), previousAddress } : undefined;
    } catch (error) {
      DEV: console.warn(`syncStates: the browser refused to change the address. ${error}`);
    }
  }
}
