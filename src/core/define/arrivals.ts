// Finds elements by tag as they come into the page, also inside shadow roots.
import { memberOf } from '../../shared/dom.js';
import { parserDone } from '../../shared/parsing.js';
import { watchRoot } from '../../shared/root-watch.js';

type Listener = (element: Element) => void;

const watchers = new Map<Listener, string>();
/** The tags that were found before their definition, which may bring a shadow root. */
const awaited = new Set<string>();
let isSearchDue = false;

function inspect(element: Element): void {
  const name = memberOf(element, 'localName');
  if (!name.includes('-')) return;
  for (const [listener, tag] of watchers) {
    if (tag === name) listener(element);
  }
  // Lit's `renderRoot` also leads into a closed one.
  const { renderRoot } = element as { renderRoot?: ShadowRoot };
  const root = renderRoot?.host === element ? renderRoot : element.shadowRoot;
  if (root) follow(root);
  if (!customElements.get(name) && !awaited.has(name)) {
    awaited.add(name);
    // SVG has names with a hyphen that can never be defined.
    customElements.whenDefined(name).then(searchSoon, () => {});
  }
}

function search(node: Node): void {
  const walker = document.createTreeWalker(node, NodeFilter.SHOW_ELEMENT);
  if (memberOf(node, 'nodeType') === Node.ELEMENT_NODE) inspect(node as Element);
  while (walker.nextNode()) inspect(walker.currentNode as Element);
}

const watched = new WeakSet<Node>();

function follow(root: Document | ShadowRoot): void {
  search(root);
  if (watched.has(root)) return;
  watched.add(root);
  function look(node: Node): void {
    if (watchers.size > 0) return search(node);
    // No list is kept of the roots, since that would keep them alive. So each stops at its next change.
    watched.delete(root);
    stop();
  }
  const stop = watchRoot(root, { attributes: [], added: look, searchAll: () => look(root) });
}

/** Searches the whole page, once for any number of calls. */
function searchSoon(): void {
  if (isSearchDue) return;
  isSearchDue = true;
  queueMicrotask(() => {
    isSearchDue = false;
    if (watchers.size > 0) follow(document);
  });
}

/** Calls `listener` with each element of the tag that is in the page or comes into it, until the returned function is called. */
export function watchTag(name: string, listener: Listener): () => void {
  watchers.set(listener, name);
  searchSoon();
  // The parser attaches a declarative shadow root after it has inserted the element.
  void parserDone(document)?.then(searchSoon);
  document.querySelectorAll(CSS.escape(name)).forEach(listener);
  return () => watchers.delete(listener);
}
