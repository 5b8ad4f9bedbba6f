import { bindable, bindings } from '../classes/binding.js';
import { nameOf, perOwner } from '../classes/members.js';
import type { Decorated } from '../classes/protocols.js';
import type { AnyFunction, SharedOption } from '../classes/decorator-types.js';

/** Holds calls back until they are due. */
export interface Timer {
  schedule(call: () => unknown): unknown;
  cancel(): void;
  flush(): void;
}

const timersOf = /* @__PURE__ */ perOwner(() => new Map<Timer, PropertyKey>());

/** The signal that ends an object's pending calls. A `Component` has one, and any other class may. */
export function signalOf(owner: unknown): AbortSignal | undefined {
  const signal = (owner as { signal?: unknown } | undefined)?.signal;
  return signal instanceof AbortSignal ? signal : undefined;
}

/** Sends a member's calls through a timer, one for each instance. */
export function timed(
  original: AnyFunction,
  { name }: Decorated,
  make: () => Timer,
  { shared }: SharedOption,
): AnyFunction {
  const schedulerOf = perOwner(() => {
    const timer = make();
    let latest: AbortSignal | undefined;
    // A shared timer outlives a caller whose call has since been replaced by another's.
    const drop = (event: Event): void => {
      if (event.target === latest) timer.cancel();
    };
    return (owner: object, args: unknown[]) => {
      timersOf(shared ? owner?.constructor : owner).set(timer, name);
      latest = signalOf(owner);
      latest?.addEventListener('abort', drop);
      return timer.schedule(() => original.apply(owner, args));
    };
  }, shared);
  return function (...args) {
    return schedulerOf(this)(this, args);
  };
}

/**
 * Drops the pending calls of a timed method: `cancel(this.save)`.
 *
 * @example
 * ```ts
 * import { cancel, debounce } from 'lamella/decorators';
 *
 * class Note {
 *   @debounce(500)
 *   save(text: string): void {
 *     localStorage.setItem('note', text);
 *   }
 * }
 *
 * const note = new Note();
 * note.save('Buy tea');
 * cancel(note.save);
 * ```
 */
export function cancel(method: AnyFunction): void;
/** Drops pending calls by name, which also reaches a setter, a `#private` method and an overridden one. */
export function cancel(instance: object, name: string | symbol): void;
export function cancel(target: object, name?: string | symbol): void {
  for (const timer of findTimers('cancel', target, name)) timer.cancel();
}

/**
 * Runs the pending calls of a timed method now: `flush(this.save)`.
 *
 * @example
 * ```ts
 * import { debounce, flush } from 'lamella/decorators';
 *
 * class Note {
 *   @debounce(500)
 *   save(text: string): void {
 *     localStorage.setItem('note', text);
 *   }
 * }
 *
 * const note = new Note();
 * note.save('Buy tea');
 * flush(note.save);
 * console.log(localStorage.getItem('note')); // Buy tea
 * ```
 */
export function flush(method: AnyFunction): void;
/** Runs pending calls by name, which also reaches a setter, a `#private` method and an overridden one. */
export function flush(instance: object, name: string | symbol): void;
export function flush(target: object, name?: string | symbol): void {
  // The outer of two stacked timers hands its call to the inner one, which may only then come to exist.
  const done = new Set<Timer>();
  const nextTimer = (): Timer | undefined =>
    findTimers('flush', target, name).find((timer) => !done.has(timer));
  for (let timer = nextTimer(); timer; timer = nextTimer()) {
    done.add(timer);
    timer.flush();
  }
}

function findTimers(action: string, target: object, name?: PropertyKey): Timer[] {
  if (name === undefined) {
    const [owner, method] = bindings.get(target as AnyFunction) ?? [];
    if (owner) return timersNamed(owner, bindable.get(method!)!);
    throw new TypeError(
      `${action}() needs a method with a timing decorator, but got ${nameOf(target)}. ` +
        `For a setter, a #private method or an override, write ${action}(this, 'name').`,
    );
  }
  if (!(name in target) && !String(name).startsWith('#')) {
    throw new TypeError(`${action}() cannot find ${nameOf(target, name)}. Correct the name.`);
  }
  return timersNamed(target, name);
}

function timersNamed(owner: object, name: PropertyKey): Timer[] {
  return [...timersOf(owner), ...timersOf(owner.constructor)]
    .filter(([, key]) => key === name)
    .map(([timer]) => timer);
}
