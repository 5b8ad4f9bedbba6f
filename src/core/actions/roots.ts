import { memberOf, pageMember } from '../../shared/dom.js';
import { replayEarly } from '../../shared/early.js';
import { handle } from '../../shared/guard.js';
import { nameOf, quote } from '../../shared/messages.js';
import { obtain } from '../../shared/obtain.js';
import { watchRoot } from '../../shared/root-watch.js';
import { warnOnce } from '../../shared/warn.js';
import { entryOf } from '../kernel/blueprint.js';
import { BLUEPRINT, TRACE, type Feature, type Host } from '../kernel/host.js';
import { shadowOf } from '../kernel/query.js';
import { createRelay, sweepRelays, sweepRelaysSoon, type Relay } from '../events/relay.js';
import { parseActions, type Action } from './parse.js';
import { adviceFor } from './stimulus.js';

/** The methods that markup may call. */
export const Actions: Feature<true> = () => ({
  ready: (host) => replayEarly(host, (event, node) => replay(host, event, node)),
});

// The event types that are always listened for. Any other is found by an observer, a microtask after its markup is
// inserted.
const COMMON_TYPES = ['click', 'input', 'change', 'submit', 'keydown'];

/** The connected elements that have actions. */
const hosts = new WeakSet<Element>();
/** The attribute of each element when its faults were last reported. */
const reported = new WeakMap<Element, string | null>();
const roots = new WeakMap<Node, ActionRoot>();

function isElement(node: Node): boolean {
  return memberOf(node, 'nodeType') === Node.ELEMENT_NODE;
}

function actionsOf(node: Node): string | null {
  return isElement(node) ? memberOf(node, 'getAttribute').call(node, 'data-action') : null;
}

/** The parent of an element, or the host of the shadow root that it is in. */
function parentOf(element: Element): Element | undefined {
  const parent = memberOf(element, 'parentNode');
  if (!parent) return undefined;
  const isFragment = memberOf(parent, 'nodeType') === Node.DOCUMENT_FRAGMENT_NODE;
  return isFragment ? (parent as ShadowRoot).host : (parent as Element);
}

/** The nearest of `element` and its ancestors, through shadow roots, that passes `test`. */
function closest(element: Element, test: (candidate: Element) => boolean): Host | undefined {
  let current: Element | undefined = element;
  while (current && !test(current)) current = parentOf(current);
  return current as Host | undefined;
}

function complain(host: Host, { text }: Action, fault: string): void {
  console.error(`${nameOf(host)} data-action=${quote(text)}: ${fault}`);
}

function reportMalformed(element: Element, action: Action): void {
  // Other libraries use the attribute too, so only text that names one of these elements is ours to judge.
  const text = action.text.toLowerCase();
  const host = closest(element, (candidate) => hosts.has(candidate) && text.includes(candidate.localName));
  if (!host) return;
  reported.set(element, actionsOf(element));
  complain(
    host,
    action,
    `write it like "click->${host.localName}#add" or "keydown.ctrl+k->${host.localName}#add".`,
  );
}

function warnOfStimulusSyntax(element: Element, action: Action): void {
  const advice = adviceFor(action);
  const host = advice && closest(element, (candidate) => candidate.localName === action.tag);
  if (host && hosts.has(host)) warnOnce(`${nameOf(host)} data-action=${quote(action.text)}: ${advice}`);
}

function run(element: Element, action: Action, event: Event): void {
  const host = closest(element, (candidate) => candidate.localName === action.tag);
  if (!host || !hosts.has(host) || action.accepts?.(event as KeyboardEvent) === false) return;
  if (!entryOf(host[BLUEPRINT], Actions, action.method!)) {
    if (action.method!.includes(':')) {
      return complain(host, action, 'an action takes no options. Use @uiEvent for those.');
    }
    return complain(
      host,
      action,
      `${quote(action.method)} is not marked @action. Mark it, or correct the name.`,
    );
  }
  host[TRACE]?.('action', action.method, event.type);
  handle(host, action.method!, event);
}

/** Runs the host's actions on one node, for an event that came before the host was defined. */
function replay(host: Host, event: Event, node?: Element): void {
  if (!node || closest(node, (candidate) => candidate.localName === host.localName) !== host) return;
  for (const action of parseActions(actionsOf(node))) {
    if (action.type === event.type && action.tag === host.localName) run(node, action, event);
  }
}

/** Serves the `data-action` attributes of one document or shadow root, for as long as an element needs it. */
class ActionRoot implements EventListenerObject {
  readonly #root: Document | ShadowRoot;
  readonly #relays = new Map<string, Relay<() => void>>();
  readonly #stopWatching: () => void;
  /** How many connected elements need it. */
  users = 0;

  constructor(root: Document | ShadowRoot) {
    this.#root = root;
    this.#stopWatching = watchRoot(root, {
      attributes: ['data-action'],
      changed: (element) => this.#read(element),
      added: (element) => this.scan(element),
      searchAll: () => this.scan(root),
    });
    COMMON_TYPES.forEach((type) => this.#listen(type));
  }

  scan(node: Node): void {
    if (actionsOf(node) !== null) this.#read(node as Element);
    const marked = pageMember(node as ParentNode, 'querySelectorAll')('[data-action]');
    marked.forEach((element) => this.#read(element));
  }

  handleEvent(event: Event): void {
    sweepRelays();
    for (const element of event.composedPath() as Element[]) {
      if ((element as Node) === this.#root) break;
      const attribute = actionsOf(element);
      if (attribute === null || memberOf(element, 'getRootNode').call(element) !== this.#root) continue;
      const actions = parseActions(attribute).filter(({ type }) => type === event.type);
      if (actions.length === 0) continue;
      const relay = this.#relays.get(event.type)!;
      relay(event, element, () => actions.forEach((action) => run(element, action, event)));
    }
  }

  close(): void {
    roots.delete(this.#root);
    this.#stopWatching();
    for (const type of this.#relays.keys()) this.#root.removeEventListener(type, this, true);
    sweepRelaysSoon();
  }

  #listen(type: string): void {
    obtain(this.#relays, type, () => createRelay<() => void>({ type }, (call) => call()));
    this.#root.addEventListener(type, this, { capture: true, passive: false });
  }

  /** Listens for the events that the element's attribute names, and reports the actions that cannot be read. */
  #read(element: Element): void {
    const attribute = actionsOf(element);
    const isReported = reported.get(element) === attribute;
    for (const action of parseActions(attribute)) {
      const isWellFormed = action.tag?.includes('-') && !action.fault;
      DEV: warnOfStimulusSyntax(element, action);
      if (isWellFormed) this.#listen(action.type);
      else if (!isReported) reportMalformed(element, action);
    }
  }
}

/** Makes the actions inside `host` work until the returned function is called. */
export function connectActions(host: Host): () => void {
  hosts.add(host);
  const shadow = shadowOf(host);
  const used = (shadow ? [host, shadow] : [host]).map((content) => {
    const root = content.getRootNode() as Document | ShadowRoot;
    const served = obtain(roots, root, () => new ActionRoot(root));
    served.users += 1;
    served.scan(content);
    return served;
  });
  return () => {
    hosts.delete(host);
    for (const served of used) {
      served.users -= 1;
      if (served.users === 0) served.close();
    }
  };
}
