import { valueOf } from '../app/details.js';
import { isEntered } from '../app/states.js';
import { areSame, merge, pick, toChoices, toJson, type Choices } from './choices.js';

/** The part of `localStorage` and `sessionStorage` that `syncStates` uses. */
export type StateStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** Keeps choices in a storage, as `{"entered":[…],"exited":[…],"values":{…}}`. No method throws. */
export class StoragePlace {
  /** Whether a choice could not be written, so that the storage knows less than the page. */
  isBehind = false;
  readonly #given: StateStorage | 'local' | 'session';
  readonly #givenKey: string | undefined;

  constructor(storage: StateStorage | 'local' | 'session', key: string | undefined) {
    this.#given = storage;
    this.#givenKey = key;
  }

  // Where storage is blocked, merely naming `localStorage` throws.
  get #storage(): StateStorage {
    return typeof this.#given === 'string' ? window[`${this.#given}Storage`] : this.#given;
  }

  // Ids are unique only within a page, and a router may change the page at any time.
  #keyOf(path: string): string {
    return this.#givenKey ?? `lamella:states:${path}`;
  }

  read(path = location.pathname): Choices {
    try {
      const stored = JSON.parse(this.#storage.getItem(this.#keyOf(path)) ?? '{}') as Record<string, unknown>;
      const values = Object(stored.values) as Record<string, unknown>;
      return toChoices(stored.entered, stored.exited, (name) => values[name]);
    } catch {
      // Damaged text and a blocked storage both mean that nothing is remembered.
      return toChoices();
    }
  }

  /**
   * Writes the `choices` about the names that `changed`, each under the path of the page that changed it.
   * All else stays: another page may know better than this one.
   */
  save(choices: Choices, changed: ReadonlyMap<string, string>): void {
    for (const path of new Set(changed.values())) {
      const before = this.read(path);
      const entered = new Set(before.entered);
      const exited = new Set(before.exited);
      const chosen = new Set(choices.entered);
      // A stored choice that is still true stays, even if it equals this page's markup. Another page's markup may differ.
      const isStillTrue = (name: string): boolean => {
        if (!isEntered(name)) return exited.has(name) && !entered.has(name);
        const hasSameValue = (before.values.get(name) ?? valueOf(name)) === valueOf(name);
        return entered.has(name) && !chosen.has(name) && hasSameValue;
      };
      const ours = (name: string): boolean => changed.get(name) === path && !isStillTrue(name);
      const mine = pick(choices, ours);
      if (!areSame(pick(before, ours), mine)) this.#write(this.#keyOf(path), merge(before, mine, ours));
    }
  }

  #write(key: string, choices: Choices): void {
    try {
      if (choices.entered.length + choices.exited.length === 0) this.#storage.removeItem(key);
      else this.#storage.setItem(key, toJson(choices));
    } catch (error) {
      this.isBehind = true;
      DEV: console.warn(`syncStates: the storage refused "${key}", so states are not remembered. ${error}`);
    }
  }
}
