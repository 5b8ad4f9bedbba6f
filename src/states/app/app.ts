import { sharedByCopies } from '../../shared/global.js';
import type { AppConfig, AppState, ChangeHook, StateDetail, StateOwner } from './types.js';

/**
 * The data behind the app store. Sets and maps make a change cost the same however many states
 * there are; the arrays of a snapshot are made only when someone reads one.
 *
 * Other releases on the same page use this very object, so no field may be renamed or change its meaning.
 */
export interface App {
  /** The entered states, each with the group that it holds. */
  entered: Map<string, string | null>;
  /** The detail with which each state was entered. */
  details?: Map<string, StateDetail>;
  /** The states whose last change was a visitor's. Each has the detail from before that, or none if it was exited. */
  visited?: Map<string, StateDetail | undefined>;
  /** The entered state of each group. */
  groups: Map<string, string>;
  /** The connected elements of each state. */
  owners: Map<string, Set<StateOwner>>;
  /** The owners that are out of the page, and depart unless they return within the task. */
  leavers: Set<StateOwner>;
  /** Whether the timer that unregisters the `leavers` is set. */
  awaitsLeavers?: boolean;
  /** The stack of levels, the top one last. */
  levels: Set<StateOwner>;
  /** The `z-index` of the top level. */
  topLevel?: number;
  config?: AppConfig;
  /** How many names were made up, for elements with no id and for scopes. */
  generated: number;
  /** The made-up name of each element whose class has `scopedStates`. */
  scopes?: WeakMap<Element, string>;
  /** The documents and shadow roots whose invoker buttons are looked after, each with the function that updates the buttons of one id. */
  roots: WeakMap<Node, (id: string) => void>;
  /** The command buttons that name no id, by their target. */
  unnamedInvokers?: WeakMap<object, Set<WeakRef<HTMLElement>>>;
  /** Older releases keep those buttons here, in one set. */
  invokers?: Set<HTMLElement>;
  /** Whether a copy listens on the window, for commands to elements in a document that is not among `roots`. */
  watchesPage?: boolean;

  /** The hooks that are told of each state's change: one for `onEnter` and `onExit`, and one for the monitor. */
  taps: Map<unknown, ChangeHook>;
  /** Each is called at the end of a change, and returns the call that tells its subscriber. */
  watchers: Set<() => (() => void) | undefined>;
  /** The hooks, events and listeners that have yet to run. */
  queue: (() => void)[];
  /** Whether there is a change that the watchers have not seen. */
  dirty?: boolean;
  /** While the queue runs, the chain of changes that listeners have made. */
  chain?: {
    /** Only older releases use it, to count how often each state was asked to change. */
    attempts: Map<string, number>;
    /** How many listeners, each called for the change of the one before, led to the one that runs. */
    depth: number;
    stopped?: boolean;
  };
  /** Whether `commitSoon` has asked for the queue to be run. */
  scheduled?: boolean;

  /** What `getState` returns, until the next change. */
  snapshot?: AppState;
  /** The arrays of the last snapshot. One that a change has outdated is cleared, and made again on the next read. */
  lists: { [Key in 'currentState' | 'registeredStates' | 'registeredComponents' | 'levels']?: string[] };
}

let app: App | undefined;

/** The page's one app, whichever copy of Lamella made it. */
export function getApp(): App {
  app ??= sharedByCopies<App>('app', () => ({
    entered: new Map(),
    groups: new Map(),
    owners: new Map(),
    leavers: new Set(),
    levels: new Set(),
    generated: 0,
    roots: new WeakMap(),
    taps: new Map(),
    watchers: new Set(),
    queue: [],
    lists: {},
  }));
  return app;
}
