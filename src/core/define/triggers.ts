// What `defineLazy` waits for, once an element with the tag is in the page.
import { commandedIn, pathOf, recordEarlyEvents } from '../../early/record.js';
import { replayEarly } from '../../shared/early.js';

/** Calls `load` when the time has come for an element. It returns what is to be told of each. */
type Trigger = (name: string, load: () => void, signal: AbortSignal) => (element: Element) => void;

export const TRIGGERS = {
  present: (_name, load) => load,

  visible(_name, load, signal) {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some((entry) => entry.isIntersecting)) load();
    });
    signal.addEventListener('abort', () => observer.disconnect());
    return (element) => observer.observe(element);
  },

  // Safari has no idle callbacks.
  idle: (_name, load) => () => (globalThis.requestIdleCallback ?? setTimeout)(load),

  interaction(name, load, signal) {
    recordEarlyEvents();
    const onReach = (event: Event): void => {
      const path = pathOf(event);
      if ([...path, commandedIn(path)].some((node) => node?.localName === name)) load();
    };
    // A script or a screen reader may click with neither the pointer nor the focus.
    for (const type of ['pointerover', 'focusin', 'click']) {
      addEventListener(type, onReach, { signal, capture: true });
    }
    // The visitor may have got there before this script did.
    return (element) => {
      if (replayEarly(element) || element.matches(':hover,:focus-within')) load();
    };
  },
} satisfies Record<string, Trigger>;
