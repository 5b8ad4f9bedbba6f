import { memberOf } from '../../shared/dom.js';
import { obtain } from '../../shared/obtain.js';
import { getApp } from '../app/app.js';
import { COMMANDS, invokerOf, isStateful, onClick, onCommand, targetOf, type Invoker } from './commands.js';

const INVOKER = 'button[command]';

/** For each button, the `aria-controls` that was written here. Any other value is the author's. */
const controlled = new WeakMap<Invoker, string>();

function showExpanded(button: Invoker, target: Element | null | undefined): void {
  if (target && !isStateful(target)) return;
  const shown = button.ariaExpanded;
  // A close button is not a disclosure, unless its author has given it the attribute.
  const isDisclosure = !!target && button.getAttribute('command') !== '--exit';
  if (!shown && !isDisclosure) return;
  const entered = String(target?.entered ?? false);
  if (shown !== entered) button.ariaExpanded = entered;
}

function showControls(button: Invoker, target: Element | null | undefined): void {
  if (button.getAttribute('command') !== '--toggle') return;
  const canBeNamed = isStateful(target) && target.getRootNode() === button.getRootNode();
  const id = (canBeNamed && target.getAttribute('id')) || null;
  const shown = button.getAttribute('aria-controls');
  const isAuthors = shown !== null && shown !== id && shown !== controlled.get(button);
  if (isAuthors) return;
  if (id) controlled.set(button, id);
  if (!id) button.removeAttribute('aria-controls');
  else if (shown !== id) button.setAttribute('aria-controls', id);
}

/** Keeps a button's `aria-expanded` and `aria-controls` right. */
function showAria(button: Invoker): void {
  if (!COMMANDS.has(button.getAttribute('command'))) return;
  const target = targetOf(button);
  showExpanded(button, target);
  showControls(button, target);
}

/** Looks after a button that has no id to be indexed by, as with `commandForElement`, while it is in the page. */
function trackWithoutId(button: Invoker): void {
  const app = getApp();
  app.invokers ??= new Set();
  const needsTracking = button.isConnected && button.matches(INVOKER) && !button.getAttribute('commandfor');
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

  function index(button: Invoker): void {
    unindex(button);
    const id = button.getAttribute('commandfor');
    if (!id) {
      trackWithoutId(button);
    } else if (root.contains(button)) {
      ids.set(button, id);
      obtain(buttonsById, id, () => new Set()).add(button);
      showAria(button);
    }
  }

  function indexTree(node: Node): void {
    if ((node as Element).localName === 'button') {
      index(node as Invoker);
    } else if (memberOf(node, 'nodeType') === Node.ELEMENT_NODE) {
      (memberOf(node, 'querySelectorAll').call(node, INVOKER) as NodeListOf<Invoker>).forEach(index);
    }
  }

  new MutationObserver((records) => {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName && (target as Element).localName === 'button') index(target as Invoker);
      addedNodes.forEach(indexTree);
      removedNodes.forEach(indexTree);
    }
  }).observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: ['commandfor', 'command', 'aria-expanded', 'aria-controls'],
  });
  root.addEventListener('command', onCommand, true);
  root.addEventListener(
    'click',
    (event) => {
      const button = discover(event);
      if (button) onClick(root, button, event);
    },
    true,
  );
  root.querySelectorAll<Invoker>(INVOKER).forEach(index);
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
