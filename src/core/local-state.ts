import { invoke, type Callback } from '../shared/guard.js';
import { nameOf } from '../shared/messages.js';
import { obtain } from '../shared/obtain.js';
import { checkMethods } from './description.js';
import { description, type Host } from './hooks.js';
import { createLayer } from './layer.js';
import type { ComponentOptions, StateReactions } from './options.js';
import { copyData } from './props/cast.js';

/** The options of `setState`. */
export interface SetStateOptions {
  /** `false` replaces the whole state instead of merging into it. */
  merge?: boolean;
  /** `true` skips the reactions. */
  silent?: boolean;
}

/** An element's own data, with reactions to its changes. */
export interface LocalStateApi<State> {
  /** The local state. It is replaced, never mutated: change it with `setState`. */
  get state(): Readonly<State>;
  /** In a constructor, a string sets the label of the element's named state. */
  set state(label: string);
  /** Changes the local state, runs the reactions of the keys that changed, and asks for a render. */
  setState(change: Partial<State>, options?: SetStateOptions): void;
  /** Adds reactions for this instance. */
  addReactions(reactions: StateReactions<State>): void;
  /** Removes reactions for this instance. */
  removeReactions(reactions: StateReactions<State>): void;
}

type State = Record<string, unknown>;

interface Local {
  state: State;
  reactions: Map<string, Set<Callback>>;
}

function editReactions(
  { reactions }: Local,
  given: StateReactions<State>,
  operation: 'add' | 'delete',
): void {
  for (const [key, callbacks = []] of Object.entries(given)) {
    for (const callback of [callbacks].flat()) obtain(reactions, key, () => new Set())[operation](callback);
  }
}

const locals = new WeakMap<Host, Local>();

function localOf(host: Host): Local {
  return obtain(locals, host, () => ({
    state: { ...copyData(host[description]?.initialStates) },
    reactions: new Map(),
  }));
}

/** The `initialStates` and `reactions` options, `state` and `setState`. */
export const LocalState = createLayer(
  (Base) =>
    class extends Base {
      constructor(...options: (ComponentOptions | undefined)[]) {
        super(...options);
        if (!options.length) return;
        for (const given of options) {
          if (given?.initialStates) Object.assign(localOf(this).state, copyData(given.initialStates));
          if (given?.reactions) editReactions(localOf(this), given.reactions, 'add');
        }
      }

      get state(): State {
        return localOf(this).state;
      }

      set state(value: unknown) {
        if (Object(value) === value)
          throw new TypeError(`${nameOf(this)} state cannot be assigned. Call setState().`);
      }

      setState(change: State, { merge = true, silent }: SetStateOptions = {}): void {
        if (!change || typeof change !== 'object') {
          throw new TypeError(`${nameOf(this)} setState: wanted an object, got ${typeof change}.`);
        }
        if (Object.hasOwn(this, 'state')) {
          throw new TypeError(
            `${nameOf(this)} setState: a class field hides state. Use initialStates or stateLabel.`,
          );
        }
        const local = localOf(this);
        const previous = local.state;
        const next = { ...(merge && previous), ...change };
        const changed = Object.keys({ ...previous, ...next }).filter(
          (key) => !Object.is(previous[key], next[key]),
        );
        if (!changed.length) return;
        local.state = next;
        this.requestUpdate('state', previous);
        if (silent) return;
        const reactions = new Set([...changed, '*'].flatMap((key) => [...(local.reactions.get(key) ?? [])]));
        // An earlier reaction may have changed the state again, and the later ones must not end on an old one.
        for (const reaction of reactions) invoke(this, reaction, [local.state]);
      }

      addReactions(reactions: StateReactions<State>): void {
        const fault = checkMethods(this, Object.values(reactions).flat());
        if (fault) throw new Error(`${nameOf(this)} addReactions: ${fault}`);
        editReactions(localOf(this), reactions, 'add');
      }

      removeReactions(reactions: StateReactions<State>): void {
        editReactions(localOf(this), reactions, 'delete');
      }
    },
);
