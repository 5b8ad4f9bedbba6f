/** A method's name, or a function that gets the whole local state. */
export type StateReaction<State> = string | ((state: State) => void);

/** The reactions to each key of the local state, or with `'*'` to any key. */
export type StateReactions<State> = { [Key in keyof State | '*']?: readonly StateReaction<State>[] };

/** The options of `setState`. */
export interface SetStateOptions {
  /** `false` replaces the whole state instead of merging into it. By default `true`. */
  merge?: boolean;
  /** `true` skips the reactions. By default `false`. */
  silent?: boolean;
}

/** An element's own data, with reactions to its changes. */
export interface LocalStateApi<State> {
  /** The local state. It is replaced, never mutated: change it with `setState`. */
  get state(): Readonly<State>;
  /** In a constructor, `this.state = 'Popup'` sets the label of the element's named state. Prefer `static stateLabel`. */
  set state(label: string);
  /** Changes the local state, runs the reactions of the keys that changed, and asks for a render. */
  setState(change: Partial<State>, options?: SetStateOptions): void;
  /** Adds reactions for this instance. */
  addReactions(reactions: StateReactions<State>): void;
  /** Removes reactions for this instance. */
  removeReactions(reactions: StateReactions<State>): void;
}
