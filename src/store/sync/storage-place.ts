import { toChoices, type Choices, type Place } from './choices.js';

/** The part of `localStorage` and `sessionStorage` that `syncStates` uses. */
export type StateStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** Keeps choices in a storage, as `{"entered":[…],"exited":[…]}`. */
export class StoragePlace implements Place {
  readonly #storage: StateStorage;
  readonly #givenKey: string | undefined;

  constructor(storage: StateStorage, key: string | undefined) {
    this.#storage = storage;
    this.#givenKey = key;
  }

  // Ids are unique only within a page, and a router may change the page at any time.
  get #key(): string {
    return this.#givenKey ?? `lamella:states:${location.pathname}`;
  }

  read(): Choices {
    try {
      const stored = JSON.parse(this.#storage.getItem(this.#key) ?? '{}') as Record<string, unknown>;
      return toChoices(stored.entered, stored.exited);
    } catch {
      // Damaged text and a blocked storage both mean that nothing is remembered.
      return { entered: [], exited: [] };
    }
  }

  write(choices: Choices): void {
    try {
      if (choices.entered.length + choices.exited.length === 0) this.#storage.removeItem(this.#key);
      else this.#storage.setItem(this.#key, JSON.stringify(choices));
    } catch (error) {
      DEV: console.warn(
        `syncStates: the storage refused "${this.#key}", so states are not remembered. ${error}`,
      );
    }
  }
}
