import { handle } from '../../shared/guard.js';
import { obtain } from '../../shared/obtain.js';
import type { Description } from '../description.js';
import { description, trace, type Host } from '../hooks.js';
import { findAll, find, owns, type UiQuery } from '../ui/query.js';
import type { Binding } from './declare.js';
import { relay, sweepRelays } from './relay.js';

/** The bindings that one real listener serves. It is its own listener options. */
export interface Channel extends AddEventListenerOptions {
  /** Where the listener goes. `inside` is the element and its shadow root, on behalf of what they hold. */
  place: 'inside' | 'this' | 'window' | 'document' | 'outside';
  type: string;
  bindings: Binding[];
  /** The listener for `inside` and `this`, which all instances share. */
  listener(this: Host | ShadowRoot, event: Event): void;
}

/** The `once` bindings that each element has used up. */
const spent = new WeakMap<Host, Binding[]>();

/** Runs one handler, if its key filter and `once` allow. */
export function fire(host: Host, binding: Binding, event: Event): void {
  if (binding.accepts?.(event as KeyboardEvent) === false || !host.isConnected) return;
  if (binding.once) {
    const used = obtain(spent, host, () => []);
    if (used.includes(binding)) return;
    used.push(binding);
  }
  if (binding.prevent) event.preventDefault();
  if (binding.stop) event.stopPropagation();
  host[trace]?.('handler', binding.handler, event.type);
  handle(host, binding.handler, event);
}

function isMatch(host: Host, root: Node, node: Element, query: UiQuery): boolean {
  // Text and shadow roots have no name. A form's fields may hide any of its members, but not with nothing.
  if (!node.localName) return false;
  // To `matches`, `:scope` is the node itself rather than the host.
  if (query.selector.includes(':scope')) return owns(host, root, node) && findAll(host, query).includes(node);
  return (
    Element.prototype.matches.call(node, query.selector) &&
    owns(host, root, node) &&
    (!query.one || node === find(host, query))
  );
}

function createChannel(
  place: Channel['place'],
  type: string,
  capture: boolean,
  ui: Description['ui'],
): Channel {
  const bindings: Binding[] = [];

  function direct(this: Host, event: Event): void {
    for (const binding of bindings) fire(this, binding, event);
  }

  function delegate(this: Host | ShadowRoot, event: Event): void {
    const host = (description in this ? this : this.host) as Host;
    const captured = { event, type, root: this, source: bindings };
    sweepRelays(captured);
    const target = event.target as Element;
    // The path is costly to make, and a child of the root is all of it.
    for (const node of target.parentNode === this ? [target] : (event.composedPath() as Element[])) {
      if ((node as Node) === this) break;
      for (const binding of bindings) {
        if (isMatch(host, this, node, ui.get(binding.target) ?? binding.query)) {
          relay(captured, node, binding, () => fire(host, binding, event));
        }
      }
    }
  }

  return { place, type, capture, passive: true, bindings, listener: place === 'inside' ? delegate : direct };
}

/** Groups a class's bindings into as few listeners as can serve them. */
export function planChannels({ bindings, ui }: Description): Channel[] {
  const channels = new Map<string, Channel>();
  for (const binding of bindings.values()) {
    const { target, type } = binding;
    const place = /^(this|window|document|outside)$/.test(target) ? (target as Channel['place']) : 'inside';
    // Capturing hears events that do not bubble, and hears an outside click before it opens anything.
    const capture = place === 'inside' || place === 'outside' || !!binding.capture;
    const key = [place, capture, type].join();
    const channel = obtain(channels, key, () => createChannel(place, type, capture, ui));
    channel.bindings.push(binding);
    channel.passive &&= !!binding.passive;
  }
  return [...channels.values()];
}
