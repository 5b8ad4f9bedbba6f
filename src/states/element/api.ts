import type { StateDetail, StateName } from '../app/types.js';

/** The `enter`, `exit`, `beforeenter`, `beforeexit` and `afterexit` events. */
export type StateEvent = CustomEvent<StateDetail>;

/** An element that is a named state, on or off. */
export interface StatefulApi {
  /** Whether the state is entered. It is also the attribute `entered`. */
  entered: boolean;
  /** `<label>-<id>`. With no id, a name is made up on first use. Under `scopedStates` it has a suffix. */
  readonly stateName: StateName;
  /** The attribute `state-group`: at most one state of a group is entered. */
  stateGroup: string | null;
  /** Enters the state, and returns whether it is then entered. With another `value` than it has, it exits first. */
  enterState(reason?: string, value?: string): boolean;
  /** Exits the state, and returns whether it is still entered, as it is after a refusal. `value` is its answer. */
  exitState(reason?: string, value?: string): boolean;
  /** Toggles the state, or forces it, and returns whether it is then entered. `value` is that of the enter, or the answer. */
  toggleState(force?: boolean, reason?: string, value?: string): boolean;
  /** Define it to act on entering. It runs before the `enter` event. */
  enter?(detail: StateDetail): void;
  /** Define it to act on exiting. It runs before the `exit` event, also after the element's removal. */
  exit?(detail: StateDetail): void;
  /** Goes on top of the stack of levels, which sets `z-index`. */
  addLevel(): void;
  /** Leaves the stack of levels. Entering again during the delay cancels this. */
  removeLevel(delayMs?: number): void;
}

/** What `Stateful` adds to the class. */
export interface StatefulStatics {
  /** The first part of the states' names. By default `'UI'`. */
  stateLabel?: string;
  /** Makes the states and groups in each instance's shadow root that instance's own. Any element class may have it. */
  scopedStates?: boolean;
  /** With `'root'`, the class's states and groups are local to the shadow root that each instance is in. */
  stateScope?: string;
}

declare global {
  interface HTMLElementEventMap {
    enter: StateEvent;
    exit: StateEvent;
    beforeenter: StateEvent;
    beforeexit: StateEvent;
    afterexit: StateEvent;
  }
}
