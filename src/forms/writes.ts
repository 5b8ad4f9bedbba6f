// A script that sets a native field's value causes neither an event nor a mutation. So the field gets accessors of
// its own, which call the browser's, or those that React has put there. They are not in the markup.
import { isBox, isSelect, type Control } from './control.js';

const PROPERTIES = ['value', 'valueAsNumber', 'valueAsDate', 'checked', 'selectedIndex', 'files'];
const METHODS = ['stepUp', 'stepDown', 'setRangeText', 'setCustomValidity'];

export interface WriteListener {
  before(): void;
  /** `isEdit` says that the write has surely replaced what `node` holds. */
  after(node: Element, isEdit: boolean): void;
}

/** Whether the property is what the field holds. For a box that is its tick, and its `value` is only an attribute. */
function holdsContent(control: Control, property: string): boolean {
  return isBox(control) ? property === 'checked' : property !== 'checked';
}

function intercept(node: Element, name: string, listener: WriteListener, isEdit: boolean): void {
  const member =
    Object.getOwnPropertyDescriptor(node, name) ??
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(node), name);
  const write = member?.set ?? (member?.value as unknown);
  if (typeof write !== 'function') return;
  const wrapped = (...args: unknown[]): void => {
    listener.before();
    write.apply(node, args);
    listener.after(node, isEdit);
  };
  Object.defineProperty(node, name, {
    ...member,
    enumerable: false,
    [member?.set ? 'set' : 'value']: wrapped,
  });
}

/** Tells one listener of the writes to each field that it is shown. */
export class WriteWatcher {
  readonly #watched = new WeakSet<Element>();
  readonly #listener: WriteListener;

  constructor(listener: WriteListener) {
    this.#listener = listener;
  }

  /** Can be called again, for options that have come since. */
  watch(control: Control): void {
    const listener = this.#listener;
    if (this.#isNew(control)) {
      for (const name of PROPERTIES) intercept(control, name, listener, holdsContent(control, name));
      for (const name of METHODS) intercept(control, name, listener, false);
    }
    for (const option of isSelect(control) ? control.options : []) {
      if (this.#isNew(option)) intercept(option, 'selected', listener, false);
    }
  }

  #isNew(node: Element): boolean {
    const isNew = !this.#watched.has(node);
    this.#watched.add(node);
    return isNew;
  }
}
