// The steps of an element's life. Lamella's base classes take them from their own callbacks. Any other
// Lit element gets a controller that does.
import type { LitElement, ReactiveElement } from 'lit';
import { isServer } from '../../shared/environment.js';
import { hooksOf } from './blueprint.js';
import { warnOfClassMistakes } from './class-mistakes.js';
import { blueprintOf } from './classes.js';
import { BLUEPRINT, CONSTRUCTING, HOOKS, READY, CONSTRUCTED, STAGE, STARTED } from './host.js';
import type { Blueprint, Host } from './host.js';

/**
 * Marks a class that runs the hooks itself, and needs no controller. It is a key in the decorator metadata, because a
 * standard decorator sees nothing else of the class.
 */
export const RUNS_HOOKS: unique symbol = Symbol();

/** The elements that are in the page but not active, because their `@mediaQuery` does not match. */
export const paused: WeakSet<Host> = new WeakSet();

/** Gives an element its blueprint. */
export function create(host: Host, blueprint: Blueprint): void {
  host[BLUEPRINT] = blueprint;
  host[STAGE] = CONSTRUCTING;
  host[HOOKS] = hooksOf(blueprint);
  DEV: if (!isServer) warnOfClassMistakes(host);
  host[HOOKS].create?.(host);
}

/** Notes that the constructors have ended. */
export function markConstructed(host: Host): void {
  if (host[STAGE] !== CONSTRUCTING) return;
  host[HOOKS].constructed?.(host);
  host[STAGE] = CONSTRUCTED;
}

/** To be called on each connect. The first call checks the declarations, reports their faults, and returns the first. */
export function connect(host: Host): Error | undefined {
  const hooks = hooksOf(host[BLUEPRINT]);
  host[HOOKS] = hooks;
  if (host[STAGE] >= STARTED) return undefined;
  markConstructed(host);
  hooks.start?.(host);
  host[STAGE] = STARTED;
  // A check may need the DOM.
  return isServer ? undefined : hooks.check?.(host);
}

/** Sets the features up, and calls the first reactions. */
export function setUp(host: Host): void {
  host[HOOKS].setUp?.(host);
  host[STAGE] = READY;
  host[HOOKS].react?.(host, true);
}

/** Makes an element that is being constructed run its class's features, unless it does already. */
export function attach(element: ReactiveElement): void {
  const host = element as Host;
  const Class = host.constructor as typeof LitElement;
  if (host[BLUEPRINT]) return;
  create(host, blueprintOf(Class));
  // A mixin such as `Bordered` may have been applied over the decorated Lit class. Its layers then run the hooks.
  if (Class[Symbol.metadata]?.[RUNS_HOOKS]) return;
  host.addController?.({
    hostConnected(): void {
      connect(host);
      if (!isServer) host[HOOKS].activate?.(host, true);
    },
    hostDisconnected: () => host[HOOKS].activate?.(host, false),
    hostUpdate: () => host[HOOKS].update?.(host),
    hostUpdated(): void {
      host[HOOKS].rendered?.(host);
      if (host[STAGE] !== STARTED) return host[HOOKS].react?.(host);
      setUp(host);
      host[HOOKS].ready?.(host);
    },
  });
}
