import { memberOf, pageMember } from '../../shared/dom.js';
import { obtain } from '../../shared/obtain.js';
import { watchRoot } from '../../shared/root-watch.js';
import { getApp } from '../app/app.js';
import { onClick, onCommand } from './commands.js';
import { showAria } from './invoker-aria.js';
import { canInvoke, invokerOf, isStateful, type Invoker } from './invoker.js';
import { refreshUnnamed, trackUnnamed } from './unnamed.js';

/** A root with no state in it has no observer, so its buttons are found when they are focused or clicked. */
function discover(event: Event): Invoker | undefined {
  const button = invokerOf(event);
  if (isStateful(button?.commandForElement)) {
    invokersOf(button.commandForElement);
    trackUnnamed(button);
  }
  return button;
}

/** Makes the command buttons in `root` work, and returns the function that updates the ARIA of those for one id. */
function serveRoot(root: Document | ShadowRoot): (id: string) => void {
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
      trackUnnamed(button);
    } else if (button.getRootNode() === root) {
      ids.set(button, id);
      obtain(buttonsById, id, () => new Set()).add(button);
      showAria(button);
    }
  }

  function indexInside(parent: ParentNode): void {
    pageMember(parent, 'querySelectorAll')('[command]').forEach(index);
  }

  function indexTree(element: Element): void {
    if (memberOf(element, 'hasAttribute').call(element, 'command')) index(element);
    indexInside(element);
  }

  watchRoot(root, {
    attributes: ['commandfor', 'command', 'value', 'aria-expanded', 'aria-controls'],
    changed: index,
    added: indexTree,
    removed: indexTree,
    searchAll(): void {
      buttonsById.clear();
      indexInside(root);
    },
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
  indexInside(root);
  return (id) => buttonsById.get(id)?.forEach(showAria);
}

let watchesPage: boolean | undefined;

/**
 * Listens on the window, so that `commandForElement` works for an element with no id and no label. Such an element does
 * not watch its own root.
 */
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
  const refresh = element.isConnected ? obtain(app.roots, root, () => serveRoot(root)) : undefined;
  const { id } = element;
  return () => {
    refresh?.(id);
    refreshUnnamed(element);
  };
}
