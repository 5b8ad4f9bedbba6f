import { replayEarly } from '../../shared/early.js';
import { obtain } from '../../shared/obtain.js';
import { entryOf } from '../kernel/blueprint.js';
import { BLUEPRINT, type Blueprint, type Feature, type Host } from '../kernel/host.js';
import { find, findAll, NamedQueries, owns, shadowOf, type Query } from '../kernel/query.js';
import { createRelay, sweepRelays, sweepRelaysSoon, type Relay } from './relay.js';
import { fire, type Binding } from './binding.js';

/** What one handler listens to. */
interface Route {
  query: Query;
  relay: Relay<Host>;
}

/** The capturing listener for one type of event, which all instances of a class share. */
interface RootListener {
  type: string;
  listener: (event: Event) => void;
  options: AddEventListenerOptions | boolean;
}

function isMatch(host: Host, root: Node, node: Element, query: Query): boolean {
  // Text and shadow roots have no name. A form with a field named "localName" gives that field, and passes too.
  if (!node.localName) return false;
  // To `matches`, `:scope` is the node itself rather than the host, so such a selector needs a search.
  const usesScope = query.selector.includes(':scope');
  if (!usesScope && !Element.prototype.matches.call(node, query.selector)) return false;
  if (!owns(host, root, node)) return false;
  if (query.one) return find(host, query) === node;
  return !usesScope || findAll(host, query).includes(node);
}

/** Makes the listener that puts a relay on each match in an event's path. It captures, to hear events that do not bubble. */
function listenerFor(routes: Route[]): (event: Event) => void {
  function visit(host: Host, root: Node, node: Element, event: Event): void {
    for (const { query, relay } of routes) {
      if (isMatch(host, root, node, query)) relay(event, node, host);
    }
  }

  return function (this: Host | ShadowRoot, event: Event): void {
    const host = BLUEPRINT in this ? this : (this.host as Host);
    const target = event.target as Element;
    // From inside the shadow root, an event comes to the host's listener as the host's own.
    if (target === this) return;
    sweepRelays();
    // A direct child of the root is the only node to visit. That saves `composedPath()`, which is costly in the
    // benchmark.
    if (target.parentNode === this) return visit(host, this, target, event);
    for (const node of event.composedPath()) {
      if (node === this) break;
      visit(host, this, node as Element, event);
    }
  };
}

function queryOf(binding: Binding, blueprint: Blueprint): Query {
  return entryOf(blueprint, NamedQueries, binding.target) ?? binding;
}

function rootListenerFor(type: string, bindings: Binding[], blueprint: Blueprint): RootListener {
  const routes = bindings.map((binding) => ({
    query: queryOf(binding, blueprint),
    relay: createRelay<Host>(binding, (host, event) => fire(host, binding, event)),
  }));
  const isPassive = bindings.every((binding) => binding.passive);
  // A boolean where it will do: reading an options object is much of the cost of adding a listener.
  return {
    type,
    listener: listenerFor(routes),
    options: isPassive ? { capture: true, passive: true } : true,
  };
}

/** Listens to what is inside an element, with one listener for any number of matches. */
export const UiEvents: Feature<Binding> = (table, blueprint) => {
  const byType = new Map<string, Binding[]>();
  for (const binding of table.values()) obtain(byType, binding.type, () => []).push(binding);
  const rootListeners = [...byType].map(([type, bindings]) => rootListenerFor(type, bindings, blueprint));

  function activate(host: Host, isOn: boolean): void {
    const method = isOn ? 'addEventListener' : 'removeEventListener';
    for (const { type, listener, options } of rootListeners) {
      // A shadow root hears its slotted children, but only the host hears those that no slot takes.
      host[method](type, listener, options);
      // Events that are not composed never leave the shadow root.
      shadowOf(host)?.[method](type, listener, options);
    }
    if (!isOn) sweepRelaysSoon();
  }

  function replay(host: Host, event: Event, node?: Element): void {
    for (const binding of byType.get(event.type) ?? []) {
      const query = queryOf(binding, blueprint);
      const isFor = (root: Node | null): boolean => !!node && !!root && isMatch(host, root, node, query);
      if (isFor(host) || isFor(shadowOf(host))) fire(host, binding, event);
    }
  }

  return {
    activate,
    ready: (host) => replayEarly(host, (event, node) => replay(host, event, node)),
    setUp(host): void {
      // The parser attaches a declarative shadow root after it has connected the element.
      if (host.renderRoot === host && host.shadowRoot && host.isConnected) activate(host, true);
    },
  };
};
