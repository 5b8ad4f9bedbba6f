import { appStore } from '../app/app-store.js';
import { isEntered, toggleState } from '../app/states.js';
import type { StateDetail } from '../app/types.js';
import type { Choices } from './choices.js';

/** The `reason` of every change that `syncStates` makes. */
const RESTORE = 'restore';

/** The name made up for an element with no id, which may be another element's after a reload. */
const GENERATED = /-~\d+$/;

/** The states that have an element on the page, and how they stand against what their markup says. */
export class PageStates {
  readonly #only: (name: string) => boolean;
  #registered: readonly string[] = [];
  #known = new Set<string>();
  /** The known states that were entered when their element arrived. */
  readonly #defaults = new Set<string>();
  /** Entered by a visitor or a script, so no default even if the element is new. */
  readonly #chosen = new Set<string>();
  /** Exited since the last `catchUp`, other than to make way in a group. */
  readonly #dismissed = new Set<string>();

  constructor(only: (name: string) => boolean) {
    this.#only = (name) => !GENERATED.test(name) && only(name);
  }

  /** Whether the state has an element here, and is to be kept. */
  has(name: string): boolean {
    return this.#known.has(name);
  }

  /** Takes note of an enter, and returns whether it is one that Back should undo. */
  entered({ name, reason }: StateDetail): boolean {
    if (reason === RESTORE || !this.#only(name)) return false;
    // This is how an element arrives with `entered` in its markup.
    if (reason === 'attribute' && !this.has(name)) return false;
    this.#chosen.add(name);
    return true;
  }

  /** Takes note of an exit. */
  exited({ name, reason }: StateDetail): void {
    this.#chosen.delete(name);
    if (reason !== 'group') this.#dismissed.add(name);
  }

  /** Gives the elements that have arrived their kept states, and returns the names of those that have left. */
  catchUp(read: () => Choices[]): Set<string> {
    const { registeredStates } = appStore.getState().app;
    const left = new Set<string>();
    if (registeredStates !== this.#registered) {
      const before = this.#known;
      this.#registered = registeredStates;
      this.#known = new Set(registeredStates.filter((name) => this.#only(name)));
      for (const name of before) if (!this.has(name)) left.add(name);
      for (const name of left) this.#defaults.delete(name);
      const arrivals = new Set(
        [...this.#known].filter((name) => !before.has(name) && !this.#chosen.has(name)),
      );
      for (const name of arrivals) if (isEntered(name)) this.#defaults.add(name);
      if (arrivals.size > 0) for (const choices of read()) this.#welcome(arrivals, choices);
    }
    this.#dismissed.clear();
    return left;
  }

  /** How the known states differ from their markup now. */
  choices(): Choices {
    const { currentState } = appStore.getState().app;
    return {
      entered: currentState.filter((name) => this.has(name) && !this.#defaults.has(name)),
      exited: [...this.#defaults].filter((name) => !isEntered(name)),
    };
  }

  /** Puts every known state as `choices` say, or else as its markup did. Returns whether an exit was refused. */
  restore({ entered, exited }: Choices): boolean {
    const wanted = new Set(this.#defaults);
    for (const name of exited) wanted.delete(name);
    // Entering comes first, so that a group hands over in one step.
    const named = entered.filter((name) => this.has(name));
    for (const name of [...wanted, ...named]) toggleState(name, true, RESTORE);
    for (const name of named) wanted.add(name);
    const unwanted = appStore
      .getState()
      .app.currentState.filter((name) => this.has(name) && !wanted.has(name));
    return unwanted.reverse().filter((name) => toggleState(name, false, RESTORE)).length > 0;
  }

  #welcome(arrivals: Set<string>, { entered, exited }: Choices): void {
    const closing = exited.filter((name) => arrivals.has(name) && isEntered(name));
    // A default tab that arrives late has just pushed the restored one out of their group.
    const wasPushedOut = (name: string): boolean =>
      closing.length > 0 && this.has(name) && !this.#dismissed.has(name);
    for (const name of entered)
      if (arrivals.has(name) || wasPushedOut(name)) toggleState(name, true, RESTORE);
    for (const name of closing) toggleState(name, false, RESTORE);
  }
}
