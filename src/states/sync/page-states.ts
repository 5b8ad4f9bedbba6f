import { appStore } from '../app/app-store.js';
import { isEntered, toggleState } from '../app/states.js';
import { elementOf } from '../app/transitions.js';
import type { StateDetail } from '../app/types.js';
import type { Choices } from './choices.js';

/** The `reason` of every change that `syncStates` makes. */
const RESTORE = 'restore';

/** The end of a name that was made up for a scope or an element with no id. It is not kept, since a reload may give it to another. */
const GENERATED = /-~\d+$/;

/** A state's element, and the path of the page on which it arrived or was last entered. */
interface Owner {
  element: Element | undefined;
  path: string;
}

const groupOf = (owner?: Owner): string | undefined => owner?.element?.getAttribute('state-group')?.trim();

/** The states that have an element on the page, and how they stand against what their markup says. */
export class PageStates {
  readonly #only: (name: string) => boolean;
  #registered: readonly string[] = [];
  #known = new Map<string, Owner>();
  /** The known states that were entered when their element arrived. */
  readonly #defaults = new Set<string>();
  /** The states that a visitor or a script entered. They do not count as defaults, even if their element is new. */
  readonly #chosen = new Set<string>();
  /** Exited since the last `catchUp`, other than to make way in a group. */
  readonly #dismissed = new Set<string>();
  /** Changed since the last `takeChanges`, with the path of the page on which it happened. */
  readonly #changed = new Map<string, string>();
  /** What was entered at the last `takeChanges`. */
  #saved: readonly string[] = [];

  constructor(only: (name: string) => boolean) {
    this.#only = (name) => !GENERATED.test(name) && only(name);
  }

  /** Whether no element has come or gone since the last `catchUp`. */
  get isCaughtUp(): boolean {
    return appStore.getState().app.registeredStates === this.#registered;
  }

  /** Whether the state has an element here, and is to be kept. */
  has(name: string): boolean {
    return this.#known.has(name);
  }

  /** Takes note of an enter, and returns whether it is one that Back should undo. */
  entered({ name, reason }: StateDetail): boolean {
    if (!this.#only(name)) return false;
    // This is how an element arrives with `entered` in its markup.
    if (reason === 'attribute' && this.#isNew(name)) return false;
    const owner = this.#known.get(name);
    const path = location.pathname;
    const cameWithReplacement = reason === 'attribute' && this.#isReplaced(name);
    if (!cameWithReplacement) this.#changed.set(name, path);
    if (reason === RESTORE) return false;
    if (owner && !this.#isReplaced(name)) owner.path = path;
    this.#chosen.add(name);
    return true;
  }

  /** Takes note of an exit. */
  exited({ name, reason }: StateDetail): void {
    this.#chosen.delete(name);
    if (reason !== 'group') this.#dismissed.add(name);
    const owner = this.#known.get(name);
    const path = location.pathname;
    // Removing a popup is a way to close it. Removing a whole page, or a set of tabs, is no choice.
    const isChoice = reason !== 'removed' || (owner?.path === path && !groupOf(owner));
    if (isChoice && this.#only(name)) this.#changed.set(name, path);
  }

  /** Gives the elements that have arrived their kept states, and returns the names of those that have left. */
  catchUp(readStored: () => Choices, readLinked: () => Choices): Set<string> {
    const left = this.isCaughtUp ? new Set<string>() : this.#followElements(readStored, readLinked);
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

  /** The states that are known or have `left` and that changed since the last call, each with its page's path. */
  takeChanges(left: Set<string>): Map<string, string> {
    const changes = new Map([...this.#changed].filter(([name]) => this.has(name) || left.has(name)));
    const groups = new Map<string | undefined, string>();
    for (const [name, path] of changes) if (isEntered(name)) groups.set(groupOf(this.#known.get(name)), path);
    // Entering one state of a group counts as a change of them all, since another page may have stored another of them.
    for (const [name, owner] of groups.size ? this.#known : []) {
      const path = groupOf(owner) && groups.get(groupOf(owner));
      if (path && !changes.has(name)) changes.set(name, path);
    }
    // A state that was entered before its element arrived stays in the list until the element does.
    for (const name of this.#changed.keys()) {
      if (changes.has(name) || !isEntered(name)) this.#changed.delete(name);
    }
    this.#saved = appStore.getState().app.currentState;
    return changes;
  }

  /** The states that have changed since `takeChanges`, even if their listeners have yet to be told. */
  unsaved(): Set<string> {
    const saved = new Set(this.#saved);
    const known = [...this.#known.keys()].filter((name) => !this.#isReplaced(name));
    const flipped = known.filter((name) => isEntered(name) !== saved.has(name));
    return new Set([...flipped, ...[...this.#chosen].filter((name) => !saved.has(name))]);
  }

  /**
   * Puts every known state but the `spared` as `choices` say, or else as its markup did.
   * Returns whether an exit was refused.
   */
  restore({ entered, exited }: Choices, spared: Set<string>): boolean {
    const follows = (name: string): boolean => this.has(name) && !spared.has(name);
    const wanted = new Set([...this.#defaults].filter(follows));
    for (const name of exited) wanted.delete(name);
    // Entering comes first, so that a group hands over in one step.
    const named = entered.filter(follows);
    for (const name of [...wanted, ...named]) toggleState(name, true, RESTORE);
    for (const name of named) wanted.add(name);
    const unwanted = appStore
      .getState()
      .app.currentState.filter((name) => follows(name) && !wanted.has(name));
    let wasRefused = false;
    for (const name of unwanted.reverse()) {
      const isStillEntered = toggleState(name, false, RESTORE);
      if (isStillEntered) wasRefused = true;
    }
    return wasRefused;
  }

  #followElements(readStored: () => Choices, readLinked: () => Choices): Set<string> {
    this.#registered = appStore.getState().app.registeredStates;
    const names = this.#registered.filter((name) => this.#only(name));
    const fresh = new Set(names.filter((name) => this.#isNew(name)));
    const replaced = names.filter((name) => this.#isReplaced(name) && !this.#changed.has(name));

    const before = this.#known;
    this.#known = new Map();
    for (const name of names) {
      const path = fresh.has(name) ? location.pathname : before.get(name)!.path;
      this.#known.set(name, { element: elementOf(name), path });
    }
    const left = new Set([...before.keys()].filter((name) => !this.has(name)));

    for (const name of [...left, ...fresh]) this.#defaults.delete(name);
    const arrivals = [...fresh].filter((name) => !this.#chosen.has(name));
    for (const name of arrivals.filter(isEntered)) this.#defaults.add(name);

    this.#restoreArrivals(new Set([...arrivals, ...replaced]), readStored);
    // The address comes last, so a link wins over what was stored.
    this.#restoreArrivals(new Set(arrivals), readLinked);
    return left;
  }

  /** Whether a known state has another element than at the last `catchUp`. */
  #isReplaced(name: string): boolean {
    return this.has(name) && this.#known.get(name)?.element !== elementOf(name);
  }

  /** Whether the state's element is new here. A router's next page may well use the same ids. */
  #isNew(name: string): boolean {
    return !this.has(name) || (this.#isReplaced(name) && this.#known.get(name)?.path !== location.pathname);
  }

  #restoreArrivals(arrivals: Set<string>, read: () => Choices): void {
    if (arrivals.size === 0) return;
    const { entered, exited } = read();
    const closing = exited.filter((name) => arrivals.has(name) && isEntered(name));
    // A default tab that arrives late has just pushed the restored one out of their group.
    const wasPushedOut = (name: string): boolean =>
      closing.length > 0 && this.has(name) && !this.#dismissed.has(name);
    for (const name of entered) {
      if (arrivals.has(name) || wasPushedOut(name)) toggleState(name, true, RESTORE);
    }
    for (const name of closing) toggleState(name, false, RESTORE);
  }
}
