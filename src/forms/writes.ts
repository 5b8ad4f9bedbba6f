// A script that sets a native field's value causes neither an event nor a mutation. So the field gets accessors of
// its own, which call the browser's, or those that React has put there. They are not in the markup.
import { obtain } from '../shared/obtain.js';
import { isBox, isSelect, type Control } from './control.js';

const PROPERTIES = ['value', 'valueAsNumber', 'valueAsDate', 'checked', 'selectedIndex', 'files'];
const WRITERS = [...PROPERTIES, 'stepUp', 'stepDown', 'setRangeText', 'setCustomValidity'];

export interface WriteListener {
  before(): void;
  /** `isEdit` says that the write has surely replaced what `node` holds. */
  after(node: Element, isEdit: boolean): void;
}

/** Whether the property is what the field holds. For a box that is its tick, and its `value` is only an attribute. */
function holdsContent(control: Control, property: string): boolean {
  return isBox(control) ? property === 'checked' : property !== 'checked';
}

/** Two elements, one inside the other, can wrap the same field. */
const listenersOf = new WeakMap<object, WriteListener[]>();

/**
 * The accessors made so far, keyed by the function that each wraps. The engine is much faster when fields share their
 * accessors.
 */
const wrappers = new WeakMap<object, PropertyDescriptor>();

function wrap(
  name: string,
  member: PropertyDescriptor,
  write: (...args: unknown[]) => void,
): PropertyDescriptor {
  function wrapped(this: Control, ...args: unknown[]): void {
    const listeners = listenersOf.get(this) ?? [];
    for (const listener of listeners) listener.before();
    write.apply(this, args);
    const isEdit = PROPERTIES.includes(name) && holdsContent(this, name);
    for (const listener of listeners) listener.after(this, isEdit);
  }
  return { ...member, enumerable: false, [member.set ? 'set' : 'value']: wrapped };
}

function intercept(node: Element, name: string): void {
  const member =
    Object.getOwnPropertyDescriptor(node, name) ??
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(node), name);
  const write = member?.set ?? (member?.value as (() => void) | undefined);
  if (!member || typeof write !== 'function') return;
  Object.defineProperty(
    node,
    name,
    obtain(wrappers, write, () => wrap(name, member, write)),
  );
}

function watchNode(node: Element, names: readonly string[], listener: WriteListener): void {
  const listeners = obtain(listenersOf, node, () => []);
  if (listeners.includes(listener)) return;
  if (listeners.length === 0) for (const name of names) intercept(node, name);
  listeners.push(listener);
}

/** Tells `listener` of the writes to a field. Can be called again, for options that have come since. */
export function watchWrites(control: Control, listener: WriteListener): void {
  watchNode(control, WRITERS, listener);
  for (const option of isSelect(control) ? control.options : []) watchNode(option, ['selected'], listener);
}
