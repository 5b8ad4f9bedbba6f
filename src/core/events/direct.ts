import { windowOf } from '../../shared/dom.js';
import { replayEarly } from '../../shared/early.js';
import type { Feature, Host } from '../kernel/host.js';
import { fire, type Binding } from './binding.js';

/** The targets that are neither a ui element nor a selector. */
export const DIRECT_TARGETS: readonly string[] = ['this', 'window', 'document', 'outside'];

/** The events that end a press of the pointer. */
const RELEASE = /^((aux|dbl)?click|(mouse|pointer)up)$/;

function listenOutside(host: Host, binding: Binding): () => void {
  const { type } = binding;
  const page = host.ownerDocument;
  // A click goes to what is around both ends of the press, so selecting text in the element can make one outside.
  const endsPress = RELEASE.test(type);
  const types = endsPress ? ['pointerdown', 'pointerup', type] : [type];
  // The event that brought the element into the page is not an outside one, and nor is the rest of its press.
  const openingEvent = windowOf(host)?.event;
  let isPressInside = endsPress && /^(pointer|mouse)/.test(openingEvent?.type ?? '');

  function listener(event: Event): void {
    const isInside = event.composedPath().includes(host);
    if (event.type !== type) {
      isPressInside = isInside || (isPressInside && event.type === 'pointerup');
      return;
    }
    // A click by keyboard or script has no `detail`, and no press.
    const isByPointer = type === 'pointerup' || (event as UIEvent).detail > 0;
    if (isPressInside && isByPointer) isPressInside = false;
    else if (!isInside && event !== openingEvent) fire(host, binding, event);
  }

  // Capturing hears an outside click before it opens anything.
  const options = { capture: true, passive: !!binding.passive };
  for (const each of types) page.addEventListener(each, listener, options);
  return () => types.forEach((each) => page.removeEventListener(each, listener, options));
}

/** Gives the handlers for `'this'` what happened before the element was defined. */
export const OwnEvents: Feature<Binding> = (bindings) => ({
  ready: (host) =>
    replayEarly(host, (event, node) => {
      for (const binding of bindings.values()) {
        if (node === host && binding.type === event.type) fire(host, binding, event);
      }
    }),
});

function nodeFor(host: Host, target: string): EventTarget | null {
  if (target === 'this') return host;
  return target === 'window' ? windowOf(host) : host.ownerDocument;
}

/** Listens on the element itself, or on its present window or document, and returns what stops that. */
export function listenDirectly(host: Host, binding: Binding): () => void {
  if (binding.target === 'outside') return listenOutside(host, binding);
  const node = nodeFor(host, binding.target);
  const options = { capture: binding.capture, passive: !!binding.passive };
  const listener = (event: Event): void => fire(host, binding, event);
  node?.addEventListener(binding.type, listener, options);
  return () => node?.removeEventListener(binding.type, listener, options);
}
