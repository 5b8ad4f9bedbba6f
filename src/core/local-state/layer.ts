import type { LitElement } from 'lit';
import { copyData } from '../../shared/copy-data.js';
import { invoke, type Callback } from '../../shared/guard.js';
import { isObject } from '../../shared/is-object.js';
import { nameOf } from '../../shared/messages.js';
import { obtain } from '../../shared/obtain.js';
import { entryOf } from '../kernel/blueprint.js';
import { checkMethods } from '../kernel/checks.js';
import { blueprintOf } from '../kernel/classes.js';
import type { Host, Table } from '../kernel/host.js';
import { createLayer } from '../kernel/layer.js';
import type { SetStateOptions, StateReactions } from './types.js';

/**
 * `@initialState` puts the class's initial local state here, under the key `state`. The `initialStates` option is added
 * over it.
 */
export const InitialState: Table<object> = {};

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
  return obtain(locals, host, () => {
    const initial = entryOf(blueprintOf(host.constructor as typeof LitElement), InitialState, 'state');
    return { state: { ...copyData(initial) }, reactions: new Map() };
  });
}

/** The `initialStates` and `reactions` options, `state` and `setState`. */
export const LocalState = createLayer(
  (Base) =>
    class extends Base {
      constructor(...options: ({ initialStates?: State; reactions?: StateReactions<State> } | undefined)[]) {
        super(...options);
        for (const given of options) {
          if (given?.initialStates) Object.assign(localOf(this).state, copyData(given.initialStates));
          if (given?.reactions) editReactions(localOf(this), given.reactions, 'add');
        }
      }

      get state(): State {
        return localOf(this).state;
      }

      set state(value: unknown) {
        if (isObject(value)) {
          throw new TypeError(`${nameOf(this)} state cannot be assigned. Call setState().`);
        }
      }

      setState(change: State, { merge = true, silent }: SetStateOptions = {}): void {
        if (!change || typeof change !== 'object') {
          throw new TypeError(`${nameOf(this)} setState: wanted an object, got ${typeof change}.`);
        }
        if (Object.hasOwn(this, 'state')) {
          let message = `${nameOf(this)} setState: a class field hides state.`;
          DEV: message += ' Use initialStates or stateLabel.';
          throw new TypeError(message);
        }
        const local = localOf(this);
        const previous = local.state;
        const next = merge ? { ...previous, ...change } : { ...change };
        const changed = Object.keys({ ...previous, ...next }).filter(
          (key) => !Object.is(previous[key], next[key]),
        );
        if (changed.length === 0) return;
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
