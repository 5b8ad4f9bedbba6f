import { memberOf, pageMember } from '../../shared/dom.js';
import { obtain } from '../../shared/obtain.js';
import { getApp } from '../app/app.js';
import { onClick, onCommand } from './commands.js';
import { showAria } from './invoker-aria.js';
import { canInvoke, invokerOf, isStateful, type Invoker } from './invoker.js';

/** Looks after a button that has no id to be indexed by, as with `commandForElement`, while it is in the page. */
function trackWithoutId(button: Invoker): void {
  const app = getApp();
  app.invokers ??= new Set();
  const needsTracking =
    button.isConnected && button.hasAttribute('command') && !button.getAttribute('commandfor');
  if (!needsTracking) {
    app.invokers.delete(button);
    return;
  }
  app.invokers.add(button);
  if (button.commandForElement || button.hasAttribute('commandfor')) showAria(button);
}

/** A root with no state in it has no observer, so its buttons are found when they are focused or clicked. */
function discover(event: Event): Invoker | undefined {
  const button = invokerOf(event);
  if (isStateful(button?.commandForElement)) {
    invokersOf(button.commandForElement);
    trackWithoutId(button);
  }
  return button;
}

/** Makes the command buttons in `root` work, and returns the function that updates the ARIA of those for one id. */
function watchRoot(root: Document | ShadowRoot): (id: string) => void {
  // An index, because a search of the page for each change would cost more the larger the page is.
  const buttonsById = new Map<string | null, Set<Invoker>>();
  const ids = new WeakMap<Element, string | null>();

  function unindex(button: Invoker): void {
    const id = ids.get(button)!;
    const buttons = buttonsById.get(id);
    buttons?.delete(button);
    if (buttons?.size === 0) buttonsById.delete(id);
  }

  function index(button: Node): void {
    if (!canInvoke(button)) return;
    unindex(button);
    const id = button.getAttribute('commandfor');
    if (!id) {
      trackWithoutId(button);
    } else if (button.getRootNode() === root) {
      ids.set(button, id);
      obtain(buttonsById, id, () => new Set()).add(button);
      showAria(button);
    }
  }

  function indexTree(node: Node): void {
    if (memberOf(node, 'nodeType') !== Node.ELEMENT_NODE) return;
    if (memberOf(node, 'hasAttribute').call(node, 'command')) index(node);
    pageMember(node as Element, 'querySelectorAll')('[command]').forEach(index);
  }

  new MutationObserver((records) => {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName) index(target);
      addedNodes.forEach(indexTree);
      removedNodes.forEach(indexTree);
    }
  }).observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: ['commandfor', 'command', 'value', 'aria-expanded', 'aria-controls'],
  });
  const listen = pageMember(root as Node, 'addEventListener');
  listen('command', onCommand, true);
  listen(
    'click',
    (event) => {
      const button = discover(event);
      if (button) onClick(root, button, event as MouseEvent);
    },
    true,
  );
  pageMember(root as ParentNode, 'querySelectorAll')('[command]').forEach(index);
  return (id) => buttonsById.get(id)?.forEach(showAria);
}

let watchesPage: boolean | undefined;

/** Makes `commandForElement` work for an element with no id and no label, which has no root watched by itself. */
export function watchPage(): void {
  if (watchesPage) return;
  watchesPage = true;
  const app = getApp();
  // Each copy of Lamella would run the command, so the first one listens, and only until the document is watched.
  if (app.watchesPage) return;
  app.watchesPage = true;
  globalThis.addEventListener?.(
    'command',
    (event) => {
      if (!app.roots.has(document)) onCommand(event);
    },
    true,
  );
  globalThis.addEventListener?.('focusin', discover, true);
}

/**
 * The function that sets `aria-expanded` on the buttons for the element's present place and id. The
 * first call for a root makes its buttons work.
 */
export function invokersOf(element: Element): () => void {
  const app = getApp();
  const root = element.getRootNode() as Document | ShadowRoot;
  const refresh = element.isConnected ? obtain(app.roots, root, () => watchRoot(root)) : undefined;
  const { id } = element;
  return () => {
    refresh?.(id);
    app.invokers?.forEach(trackWithoutId);
  };
}
