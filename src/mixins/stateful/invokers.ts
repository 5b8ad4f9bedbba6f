import { obtain } from '../../shared/obtain.js';
import { getApp } from '../../store/app/app.js';
import type { StatefulApi } from './api.js';
import { COMMANDS, onClick, onCommand } from './commands.js';

const INVOKER = 'button[commandfor]';

function watchRoot(root: Document | ShadowRoot): (id: string) => void {
  // An index, because a search of the page for each change would cost more the larger the page is.
  const buttonsById = new Map<string | null, Set<Element>>();
  const ids = new WeakMap<Element, string | null>();

  function show(button: Element): void {
    const target = root.getElementById(ids.get(button)!) as Partial<StatefulApi> | null;
    const command = button.getAttribute('command');
    const shown = button.ariaExpanded;
    const entered = target ? target.entered : shown ? false : undefined;
    // A close button is not a disclosure, unless its author says so.
    if (
      entered !== undefined &&
      COMMANDS.has(command) &&
      (shown || command !== '--exit') &&
      shown !== `${entered}`
    ) {
      button.ariaExpanded = `${entered}`;
    }
  }

  function index(button: Element): void {
    const before = buttonsById.get(ids.get(button)!);
    if (before?.delete(button) && !before.size) buttonsById.delete(ids.get(button)!);
    if (!root.contains(button) || !button.matches(INVOKER)) return;
    const id = button.getAttribute('commandfor');
    ids.set(button, id);
    obtain(buttonsById, id, () => new Set()).add(button);
    show(button);
  }

  function indexTree(node: Node): void {
    if ((node as Element).localName === 'button') index(node as Element);
    else (node as Element).querySelectorAll?.(INVOKER).forEach(index);
  }

  new MutationObserver((records) => {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName) index(target as Element);
      addedNodes.forEach(indexTree);
      removedNodes.forEach(indexTree);
    }
  }).observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: ['commandfor', 'command', 'aria-expanded'],
  });
  root.addEventListener('command', onCommand, true);
  root.addEventListener('click', onClick, true);
  indexTree(root);
  return (id) => buttonsById.get(id)?.forEach(show);
}

/**
 * The function that sets `aria-expanded` on the buttons for the element's present place and id. The
 * first call for a root makes its buttons work.
 */
export function invokersOf(element: Element): () => void {
  const root = element.getRootNode() as Document | ShadowRoot;
  const refresh = element.isConnected && obtain(getApp().roots, root, () => watchRoot(root));
  const { id } = element;
  return () => refresh && refresh(id);
}
