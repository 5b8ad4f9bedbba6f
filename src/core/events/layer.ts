import { activate, description, type Host } from '../hooks.js';
import { createLayer } from '../layer.js';
import { shadowOf } from '../ui/query.js';
import { fire, planChannels, type Channel } from './channels.js';
import { sweepRelaysSoon } from './relay.js';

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

/** Holds the listeners for `@uiEvent` and the `events` option while the element is active. */
export const UiEvents = createLayer(
  (Base) =>
    class extends Base {
      #stops?: (() => void)[];

      override [activate](on: boolean): void {
        super[activate](on);
        this.#stops?.splice(0).forEach((stop) => stop());
        const method = on ? 'addEventListener' : 'removeEventListener';
        for (const channel of (this[description].cache.channels ??= planChannels(this[description]))) {
          const { place, type, listener } = channel;
          if (place === 'inside' || place === 'this') this[method](type, listener, channel);
          else if (on) (this.#stops ??= []).push(listenOutside(this, channel));
          // Events that are not composed never leave the shadow root.
          if (place === 'inside') shadowOf(this)?.[method](type, listener, channel);
        }
        if (!on) sweepRelaysSoon();
      }
    },
);
