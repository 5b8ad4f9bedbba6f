import { appStore } from '../app/app-store.js';
import { getApp } from '../app/app.js';
import { valueOf } from '../app/details.js';
import { elementOf } from '../app/owners.js';
import { isEntered } from '../app/states.js';
import { changeState } from '../app/transitions.js';
import type { StateDetail } from '../app/types.js';
import { toChoices, type Choices } from './choices.js';
import type { Filter } from './filter.js';

/** The `reason` of every change that `syncStates` makes. */
const RESTORE = 'restore';

/** Entered states, each with its value. */
type Values = Map<string, string | undefined>;

const valuesOf = (names: readonly string[]): Values => new Map(names.map((name) => [name, valueOf(name)]));

/** Enters a state with exactly this value, or with none. Returns whether its former value refused to go. */
function enter(name: string, value: string | undefined): boolean {
  return changeState(name, true, { reason: RESTORE, value: value ?? null }) && valueOf(name) !== value;
}

/** Exits a state, and returns whether it refused. */
function exit(name: string): boolean {
  return changeState(name, false, { reason: RESTORE });
}

/** A state's element, and the path of the page on which it arrived or was last entered. */
interface Owner {
  element: Element | undefined;
  path: string;
}

const groupOf = (owner?: Owner): string | undefined => owner?.element?.getAttribute('state-group')?.trim();

/** The states that have an element on the page, and how they stand against what their markup says. */
export class PageStates {
  readonly #filter: Filter;
  #registered: readonly string[] = [];
  #known = new Map<string, Owner>();
  /** The known states that were entered when their element arrived. */
  readonly #defaults: Values = new Map();
  /** The states that a visitor changed before syncing began, until they are known. Each has its markup's detail. */
  readonly #early = new Map(getApp().visited);
  /** The states that a visitor or a script entered. They do not count as defaults, even if their element is new. */
  readonly #chosen = new Set<string>();
  /** Exited since the last `catchUp`, other than to make way in a group. */
  readonly #dismissed = new Set<string>();
  /** Changed since the last `takeChanges`, with the path of the page on which it happened. */
  readonly #changed = new Map<string, string>();
  /** What was entered at the last `takeChanges`. */
  #saved: Values = new Map();

  constructor(filter: Filter) {
    this.#filter = filter;
    for (const name of this.#early.keys()) this.#changed.set(name, location.pathname);
  }

  /** Whether a visitor entered a state before syncing began, which Back should undo like any other. */
  hasEarlyEnter(): boolean {
    const isNew = ([name, before]: [string, StateDetail | undefined]): boolean =>
      isEntered(name) && (!before || before.value !== valueOf(name));
    return [...this.#early].some((each) => isNew(each) && this.#filter.keeps(each[0], false));
  }

  /** Whether no element has come or gone since the last `catchUp`. */
  get isCaughtUp(): boolean {
    return appStore.getState().app.registeredStates === this.#registered && !this.#filter.hasFailed;
  }

  /** Whether the state has an element here, and is to be kept. */
  has(name: string): boolean {
    return this.#known.has(name);
  }

  /** Takes note of an enter, and returns whether it is one that Back should undo. */
  entered({ name, reason }: StateDetail): boolean {
    // If `only` throws, the enter is noted all the same. That is safe, because only known states are written.
    if (!this.#filter.keeps(name, true)) return false;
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
    if (reason !== 'group' && reason !== 'replaced') this.#dismissed.add(name);
    const owner = this.#known.get(name);
    const path = location.pathname;
    // Removing a popup is a way to close it. Removing a whole page, or a set of tabs, is no choice.
    const isChoice = reason !== 'removed' || (owner?.path === path && !groupOf(owner));
    if (isChoice && this.#filter.keeps(name, true)) this.#changed.set(name, path);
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
    const defaults = this.#defaults;
    // A state with no value of its own gets the markup's when it is restored.
    const isAsMarkup = (name: string): boolean =>
      defaults.has(name) && (valueOf(name) ?? defaults.get(name)) === defaults.get(name);
    const entered = currentState.filter((name) => this.has(name) && !isAsMarkup(name));
    const exited = [...defaults.keys()].filter((name) => !isEntered(name));
    return toChoices(entered, exited, valueOf);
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
    this.#saved = valuesOf(appStore.getState().app.currentState);
    return changes;
  }

  /** The states that have changed since `takeChanges`, even if their listeners have yet to be told. */
  unsaved(): Set<string> {
    const saved = this.#saved;
    const known = [...this.#known.keys()].filter((name) => !this.#isReplaced(name));
    const flipped = known.filter(
      (name) => isEntered(name) !== saved.has(name) || valueOf(name) !== saved.get(name),
    );
    return new Set([...flipped, ...[...this.#chosen].filter((name) => !saved.has(name))]);
  }

  /**
   * Puts every known state but the `spared` as `choices` say, or else as its markup did.
   * Returns whether an exit was refused.
   */
  restore({ entered, exited, values }: Choices, spared: Set<string>): boolean {
    const follows = (name: string): boolean => this.has(name) && !spared.has(name);
    const byMarkup = new Set([...this.#defaults.keys()].filter(follows));
    for (const name of exited) byMarkup.delete(name);
    const wanted = [...byMarkup, ...entered.filter(follows)];
    // Entering comes first, so that a group hands over in one step.
    const refusals = wanted.map((name) => enter(name, values.get(name) ?? this.#defaults.get(name)));
    const stays = new Set(wanted);
    const unwanted = appStore.getState().app.currentState.filter((name) => follows(name) && !stays.has(name));
    return [...refusals, ...unwanted.reverse().map(exit)].includes(true);
  }

  #followElements(readStored: () => Choices, readLinked: () => Choices): Set<string> {
    this.#registered = appStore.getState().app.registeredStates;
    this.#filter.hasFailed = false;
    const names = this.#registered.filter((name) => this.#filter.keeps(name, this.has(name)));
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
    const early = this.#takeEarly(fresh);
    const arrivals = [...fresh].filter((name) => !this.#chosen.has(name) && !early.includes(name));
    for (const name of arrivals.filter(isEntered)) this.#defaults.set(name, valueOf(name));

    // What the visitor has just picked from a group wins over an older choice.
    const picked = new Set(early.filter(isEntered).map((name) => groupOf(this.#known.get(name)) || null));
    const restorable = arrivals.filter((name) => !picked.has(groupOf(this.#known.get(name)) || ''));
    this.#restoreArrivals(new Set([...restorable, ...replaced]), readStored);
    // The address comes last, so a link wins over what was stored.
    this.#restoreArrivals(new Set(restorable), readLinked);
    return left;
  }

  /** Those of the `fresh` states that a visitor changed before syncing began. Their defaults are noted as they were. */
  #takeEarly(fresh: Set<string>): string[] {
    const early = [...this.#early].filter(([name]) => fresh.has(name));
    for (const [name, before] of early) {
      if (before) this.#defaults.set(name, before.value);
      this.#early.delete(name);
    }
    return early.map(([name]) => name);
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
    const { entered, exited, values } = read();
    const closing = exited.filter((name) => arrivals.has(name) && isEntered(name));
    // A default tab that arrives late has just pushed the restored one out of their group.
    const wasPushedOut = (name: string): boolean =>
      closing.length > 0 && this.has(name) && !this.#dismissed.has(name);
    for (const name of entered) {
      if (arrivals.has(name) || wasPushedOut(name)) enter(name, values.get(name) ?? this.#defaults.get(name));
    }
    for (const name of closing) exit(name);
  }
}
