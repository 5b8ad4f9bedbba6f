import type { Unsubscribe } from './types.js';

/** A store's listeners. Adding or removing one takes constant time, however many there are. */
export class Listeners {
  // Keyed by subscription, because one function may be subscribed twice.
  readonly #current = new Map<Unsubscribe, () => void>();
  // A round calls those who were subscribed when it began, so this array is replaced and never changed.
  #snapshot: (() => void)[] | undefined;

  /** Adds a listener, starting with the next round. */
  add(listener: () => void): Unsubscribe {
    const remove = (): void => {
      if (this.#current.delete(remove)) this.#snapshot = undefined;
    };
    this.#current.set(remove, listener);
    this.#snapshot = undefined;
    return remove;
  }

  /** Calls every listener, and only then throws what any of them threw. */
  notify(): void {
    this.#snapshot ??= [...this.#current.values()];
    let errors: unknown[] | undefined;
    for (const listener of this.#snapshot) {
      try {
        listener();
      } catch (error) {
        errors ??= [];
        errors.push(error);
      }
    }
    if (!errors) return;
    throw errors.length === 1
      ? errors[0]
      : new AggregateError(errors, `${errors.length} store listeners threw.`);
  }
}
