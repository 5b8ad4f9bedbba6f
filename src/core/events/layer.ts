import { activate, description, setUp, type Host } from '../hooks.js';
import { createLayer } from '../layer.js';
import { shadowOf } from '../ui/query.js';
import { fire, planChannels, type Channel } from './channels.js';
import { sweepRelaysSoon } from './relay.js';

/** What stops each element's listeners on its window and document. */
const outerListeners = new WeakMap<Host, (() => void)[]>();

/** Listens on the element's current window or document, and returns what stops that. */
function listenOutside(host: Host, channel: Channel): () => void {
  const { place, type, bindings } = channel;
  const view = host.ownerDocument.defaultView;
  const target = place === 'window' ? view : host.ownerDocument;
  // The event that brought the element into the page is not an outside one.
  const opening = place === 'outside' && view?.event;

  function listener(event: Event): void {
    if (place === 'outside' && (event === opening || event.composedPath().includes(host))) return;
    for (const binding of bindings) fire(host, binding, event);
  }

  target?.addEventListener(type, listener, channel);
  return () => target?.removeEventListener(type, listener, channel);
}

/** Adds or removes the element's listeners. Adding twice leaves one of each. */
function listen(host: Host, on: boolean): void {
  const described = host[description];
  const channels = (described.cache.channels ??= planChannels(described));
  if (!channels.length) return;
  const method = on ? 'addEventListener' : 'removeEventListener';
  let stops: (() => void)[] | undefined;
  for (const channel of channels) {
    const { place, type, listener, capture } = channel;
    if (place === 'inside' || place === 'this') {
      // Reading an options object is much of the cost of a listener.
      const options = channel.passive ? channel : capture;
      host[method](type, listener, options);
      // Events that are not composed never leave the shadow root.
      if (place === 'inside') shadowOf(host)?.[method](type, listener, options);
    } else {
      if (!stops) {
        outerListeners.get(host)?.forEach((stop) => stop());
        outerListeners.set(host, (stops = []));
      }
      if (on) stops.push(listenOutside(host, channel));
    }
  }
  if (!on) sweepRelaysSoon();
}

/** Holds the listeners for `@uiEvent` and the `events` option while the element is active. */
export const UiEvents = createLayer(
  (Base) =>
    class extends Base {
      override [setUp](): void {
        // The parser attaches a declarative shadow root after it has connected the element.
        if (this.renderRoot === this && this.shadowRoot) listen(this, true);
        super[setUp]();
      }

      override [activate](on: boolean): void {
        super[activate](on);
        listen(this, on);
      }
    },
);
