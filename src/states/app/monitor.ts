import { reportBadValue } from '../../shared/messages.js';
import { getApp } from './app.js';

/** Receives the visits to states. */
export interface Monitor {
  /** Called when a visit begins: the state is entered, and its element is there. */
  enter?(name: string): void;
  /** Called when the visit ends, with its length in milliseconds. */
  exit?(name: string, durationMs: number): void;
}

/** A client of the Veeva kind. */
export interface VeevaClient {
  /** Gets the name of each state whose visit begins. */
  trackSlideEnter(name: string): void;
  /** Gets the name of each state whose visit ends, and the visit's length in milliseconds. */
  trackSlideExit(name: string, durationMs: number): void;
}

function isOff(element: Element | undefined, attribute: string): boolean {
  const text = element?.getAttribute(attribute)?.trim().toLowerCase() ?? 'on';
  if (text !== 'on' && text !== 'off') reportBadValue(element!, attribute, text, '"on" or "off"');
  return text === 'off';
}

/**
 * Sends visits to `monitor` from now on, or with `null` to no one. An element opts out with
 * `track-visit="off"`, or of the exit alone with `track-duration="off"`.
 *
 * @example
 * ```ts
 * import { setMonitor } from 'lamella';
 *
 * setMonitor({
 *   enter: (name) => console.log('visit', name),
 *   exit: (name, durationMs) => console.log('left', name, durationMs),
 * });
 * ```
 */
export function setMonitor(monitor?: Monitor | null): void {
  const { taps } = getApp();
  if (!monitor) {
    taps.delete('monitor');
    return;
  }
  if (typeof (monitor.enter ?? monitor.exit) !== 'function') {
    throw new TypeError('setMonitor: wanted an object with enter(name) or exit(name, durationMs), or null.');
  }
  const starts = new Map<string, number>();

  taps.set('monitor', (entered, { name }, element) => {
    if (entered) {
      // An element can opt out of tracking, so a visit begins only once the state has an element.
      if (!element || starts.has(name) || isOff(element, 'track-visit')) return;
      starts.set(name, performance.now());
      return () => monitor.enter?.(name);
    }
    const start = starts.get(name);
    if (start === undefined) return;
    starts.delete(name);
    const duration = performance.now() - start;
    if (!isOff(element, 'track-duration')) return () => monitor.exit?.(name, duration);
  });
}

/**
 * A monitor that passes visits on to a Veeva-style client: `setMonitor(veevaMonitor(client))`.
 *
 * @example
 * ```ts
 * import { setMonitor, veevaMonitor } from 'lamella';
 *
 * const client = {
 *   trackSlideEnter: (name: string) => console.log('visit', name),
 *   trackSlideExit: (name: string, durationMs: number) => console.log('left', name, durationMs),
 * };
 *
 * setMonitor(veevaMonitor(client));
 * ```
 */
export function veevaMonitor(client: VeevaClient): Monitor {
  if (typeof client?.trackSlideEnter !== 'function' || typeof client.trackSlideExit !== 'function') {
    throw new TypeError('veevaMonitor: wanted a client with trackSlideEnter and trackSlideExit.');
  }
  return {
    enter: (name) => client.trackSlideEnter(name),
    exit: (name, durationMs) => client.trackSlideExit(name, durationMs),
  };
}
