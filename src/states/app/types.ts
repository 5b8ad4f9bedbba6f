/**
 * The states of an app. Once it lists any, the state functions accept no other name.
 *
 * @example
 * ```ts
 * import type {} from 'lamella';
 *
 * declare module 'lamella' {
 *   interface States {
 *     'Popup-info': true;
 *     [name: `Tab-${string}`]: true;
 *   }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- A program adds to it.
export interface States {}

/** A key of `States`, or any string if that is empty. */
export type StateName = [keyof States] extends [never] ? string : keyof States & string;

/** What a state's events, hooks and listeners are told. */
export interface StateDetail {
  /** The state's name, such as `'Popup-info'`. */
  name: StateName;
  /** Why: `'api'`, `'attribute'`, `'command'`, `'group'`, `'replaced'`, `'removed'`, `'renamed'`, or what the caller gave. */
  reason: string;
  /** On an enter, the value that it is entered with. On an exit, the answer. Both come from a button or the caller. */
  value?: string;
  /** The button whose command made the change. It is not enumerable, so the detail can be sent as JSON. */
  readonly source?: HTMLElement;
}

/** What the host page knows, for `configureApp`. */
export interface AppConfig {
  /** The name of what hosts the page. At first `'local'`. */
  environment?: string;
  /** The slide that the host shows. At first there is none. */
  currentSlide?: string;
  /** The host's data about the binder and the slide, each at first `null`. One that is left out keeps its value. */
  environmentData?: { binder?: unknown; slide?: unknown };
  /** The host's data about references. At first `null`. */
  referencesData?: unknown;
}

/** The app store's state. It is plain data, and a part that has not changed stays the same object. */
export interface AppState {
  /** The states and elements of the page, and where it runs. */
  readonly app: {
    /** The entered states, oldest first. */
    readonly currentState: readonly string[];
    /** The states that have a connected element. */
    readonly registeredStates: readonly string[];
    /** The tags of the defined Lamella elements. */
    readonly registeredComponents: readonly string[];
    /** From `configureApp`. At first `'local'`. */
    readonly environment: string;
    /** From `configureApp`. At first there is none. */
    readonly currentSlide?: string;
  };
  /** From `configureApp`. At first both parts are `null`. */
  readonly environmentData: { readonly binder: unknown; readonly slide: unknown };
  /** The states that hold a level, the top one last. */
  readonly levels: readonly string[];
  /** From `configureApp`. At first `null`. */
  readonly referencesData: unknown;
}

/**
 * The actions that the app store understands. It ignores any other. The first three do what `enterState`, `exitState`
 * and `toggleState` do, and `app/configure` what `configureApp` does.
 */
export type AppAction =
  | {
      type: 'app/enterState' | 'app/exitState' | 'app/toggleState';
      name: StateName;
      reason?: string;
      value?: string;
    }
  | { type: 'app/configure'; config: AppConfig };

/** A connected element, as the store sees it. */
export interface StateOwner {
  readonly element: Element;
  /** The name that it is registered under. */
  name?: string;
  /** The value that it is entered with, or would be if the change brought none. */
  readonly value?: string;
  /** Asks whether the change may happen. */
  allows(entered: boolean, detail: StateDetail): boolean;
  /** Mirrors the change, and queues the hook and the event, unless it has them already. */
  follow(entered: boolean, detail: StateDetail): void;
  /** Leaves the store now. */
  depart(): void;
}

/**
 * Called for each change as it is made, and again, with `isArrival`, when an entered state's element arrives.
 * The function that it returns runs after the element's own hook and event.
 */
export type ChangeHook = (
  entered: boolean,
  detail: StateDetail,
  element?: Element,
  isArrival?: boolean,
) => (() => void) | void;
