// The ways in which a prop's value changes, and what follows from a change.
import { notEqual, type PropertyDeclaration } from 'lit';
import { invoke } from '../../shared/guard.js';
import { BLUEPRINT, CONSTRUCTING, STAGE, STARTED, TRACE, type Host } from '../kernel/host.js';
import { isAttributeText, parse } from './attribute.js';
import { FIRST_PROP, store, takeDefault, valueOf, type PropHost } from './prop-state.js';
import { isStillChanged, noteChange } from './reactions.js';
import type { PropState } from './types.js';

/** Keeps Lit from judging a change again, as it would by a parent class's Lit property of the same name. */
const SURELY_CHANGED: PropertyDeclaration = { hasChanged: () => true };

/** Gives the prop a value, or with `undefined` its default. Returns whether that counts as a change. */
function change(host: Host, state: PropState, given: unknown, previous: unknown): boolean {
  const { name, get, set, hasChanged = notEqual } = state.prop;
  const isStarted = host[STAGE] >= STARTED;
  store(state, given);
  // If the class has a getter too, its setter stores the value and gets every assignment. A setter alone is only told
  // of changes, from the first connect on.
  if (set && (get || (isStarted && notEqual(state.value, previous)))) set.call(host, state.value);
  const value = valueOf(host, state);
  if (!hasChanged(value, previous)) return false;
  host[TRACE]?.('prop', name, value);
  if (isStarted) {
    noteChange(state, previous);
    host.requestUpdate(name, previous, SURELY_CHANGED, true, value);
  }
  return true;
}

/** Whether an assignment is a field's initial value, which a legacy compiler may set like any other. */
function isInitializer(host: Host, state: PropState): boolean {
  const { initializerCount } = state.prop;
  if (host[STAGE] !== CONSTRUCTING || initializerCount === 0) return false;
  if (host[BLUEPRINT].reportsConstructed) return true;
  // The constructors may have ended unnoticed, so only the first assignments count.
  state.assignmentCount = (state.assignmentCount ?? 0) + 1;
  return state.assignmentCount <= initializerCount;
}

/** Takes what is assigned to the property. */
export function setFromProperty(host: Host, state: PropState, assigned: unknown): void {
  if (isInitializer(host, state)) return takeDefault(state, assigned);
  const { readAttribute, get, hasChanged } = state.prop;
  readAttribute?.(host, state, true);
  const previous = valueOf(host, state);
  const needsParsing =
    typeof assigned === 'string' && assigned !== previous && isAttributeText(state, assigned);
  const value = needsParsing ? parse(host, state, assigned) : assigned;
  if (!get && !hasChanged && Object.is(value, previous)) return;

  const isChange = change(host, state, value, previous);
  if (!isChange && value !== undefined) return;
  state.needsReflecting = true;
  // The attribute wins if it is set after this, even to the text that it has.
  if (!readAttribute) state.attributeText = undefined;
}

/** Takes a new text of the attribute. */
export function setFromAttribute(host: Host, state: PropState, text: string | null): void {
  if (text === state.attributeText) return;
  const previous = valueOf(host, state);
  state.attributeText = text;
  state.needsReflecting = false;
  change(host, state, parse(host, state, text), previous);
}

/** Calls the reactions of the props that have changed, and the first time those with `reactOnInit`. */
export function react(host: PropHost, isFirst?: boolean): void {
  for (let state = host[FIRST_PROP]; state; state = state.next) {
    const { prop, changeDepth, previous } = state;
    state.changeDepth = undefined;
    state.previous = undefined;
    const isInitial = isFirst && prop.reactOnInit;
    if (!prop.reactions || (!isInitial && changeDepth === undefined)) continue;

    const value = valueOf(host, state);
    if (!isInitial && !isStillChanged({ changeDepth, previous }, value, prop.hasChanged)) continue;
    const args = [value, isInitial ? undefined : previous];
    for (const reaction of prop.reactions) invoke(host, reaction, args, changeDepth ?? 0);
  }
}
