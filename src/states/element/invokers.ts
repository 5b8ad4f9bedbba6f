import { memberOf } from '../../shared/dom.js';
import { obtain } from '../../shared/obtain.js';
import { getApp } from '../app/app.js';
import { COMMANDS, invokerOf, isStateful, onClick, onCommand, targetOf, type Invoker } from './commands.js';

const INVOKER = 'button[command]';

/** The `aria-controls` of each button that named the button's target. Any other value is the author's. */
const controlled = new WeakMap<Invoker, string>();

function showExpanded(button: Invoker, target: Element | null | undefined): void {
  const shown = button.ariaExpanded;
  // A close button is not a disclosure, unless its author says so.
  const needsAttribute = isStateful(target) && button.getAttribute('command') !== '--exit';
  const isOurs = shown ? !target || isStateful(target) : needsAttribute;
  const entered = `${isStateful(target) && target.entered}`;
  if (isOurs && shown !== entered) button.ariaExpanded = entered;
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
function show(button: Invoker): void {
  if (!COMMANDS.has(button.getAttribute('command'))) return;
  const target = targetOf(button);
  showExpanded(button, target);
  showControls(button, target);
}

/** Looks after a button that has no id to be indexed by, as with `commandForElement`, while it is in the page. */
function follow(button: Invoker): void {
  const buttons = (getApp().invokers ??= new Set());
  if (button.isConnected && button.matches(INVOKER) && !button.getAttribute('commandfor')) {
    buttons.add(button);
    if (button.commandForElement || button.hasAttribute('commandfor')) show(button);
  } else buttons.delete(button);
}

/** No observer sees a button that is in a root with no state, so it is found when it is about to be used. */
function discover(event: Event): Invoker | undefined {
  const button = invokerOf(event);
  if (isStateful(button?.commandForElement)) {
    invokersOf(button.commandForElement);
    follow(button);
  }
  return button;
}

function watchRoot(root: Document | ShadowRoot): (id: string) => void {
  // An index, because a search of the page for each change would cost more the larger the page is.
  const buttonsById = new Map<string | null, Set<Invoker>>();
  const ids = new WeakMap<Element, string | null>();

  function index(button: Invoker): void {
    const before = buttonsById.get(ids.get(button)!);
    if (before?.delete(button) && !before.size) buttonsById.delete(ids.get(button)!);
    const id = button.getAttribute('commandfor');
    if (!id) follow(button);
    else if (root.contains(button)) {
      ids.set(button, id);
      obtain(buttonsById, id, () => new Set()).add(button);
      show(button);
    }
  }

  function indexTree(node: Node): void {
    if ((node as Element).localName === 'button') index(node as Invoker);
    else if (memberOf(node, 'nodeType') === 1)
      (memberOf(node, 'querySelectorAll').call(node, INVOKER) as NodeListOf<Invoker>).forEach(index);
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
  return (id) => buttonsById.get(id)?.forEach(show);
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
  globalThis.addEventListener?.('command', (event) => app.roots.has(document) || onCommand(event), true);
  globalThis.addEventListener?.('focusin', discover, true);
}

/**
 * The function that sets `aria-expanded` on the buttons for the element's present place and id. The
 * first call for a root makes its buttons work.
 */
export function invokersOf(element: Element): () => void {
  const app = getApp();
  const root = element.getRootNode() as Document | ShadowRoot;
  const refresh = element.isConnected && obtain(app.roots, root, () => watchRoot(root));
  const { id } = element;
  return () => {
    if (refresh) refresh(id);
    app.invokers?.forEach(follow);
  };
}
