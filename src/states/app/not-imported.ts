// For the development build: a shipped element whose module was never imported is an unknown tag, which does nothing.
import { nameOf } from '../../shared/messages.js';
import { warnOnce } from '../../shared/warn.js';

/** The shipped elements that open and close, with the labels of their states. */
export const SHIPPED_LABELS: Readonly<Record<string, string | undefined>> = {
  'lm-popup': 'Popup',
  'lm-menu': 'Menu',
  'lm-state-container': 'StateContainer',
};

/** How long an element or its module has to arrive, in milliseconds, once the page has loaded. */
const PATIENCE = 1000;

/** Calls `check` once the page has loaded, and late elements and modules have had their time. */
export function afterWaiting(check: () => void): void {
  setTimeout(() => {
    // A test runner may have taken its simulated DOM away by now.
    if (!globalThis.document) return;
    if (document.readyState === 'complete') check();
    else addEventListener('load', () => afterWaiting(check), { once: true });
  }, PATIENCE);
}

function lacksImport({ localName }: Element): boolean {
  return Object.hasOwn(SHIPPED_LABELS, localName) && !customElements.get(localName);
}

/** The shipped element with no class that would have the state, or the id, `name`. Open shadow roots are searched too. */
export function findNotImported(name: string, root: ParentNode = document): Element | undefined {
  for (const element of root.querySelectorAll('*')) {
    if (lacksImport(element)) {
      const { id, localName } = element;
      if (name === id || name === `${SHIPPED_LABELS[localName]}-${id}`) return element;
    }
    const inner = element.shadowRoot && findNotImported(name, element.shadowRoot);
    if (inner) return inner;
  }
  return undefined;
}

/** Names the import, if the element is a shipped one that has no class. */
export function warnOfMissingImport(element: Element): void {
  if (!lacksImport(element)) return;
  const name = element.localName.replace('lm-', '');
  warnOnce(
    `${nameOf(element)} is not defined, so it cannot open. Add: import 'lamella/components/${name}'; (or, with no bundler, a script tag for elements/${name}.js)`,
  );
}

/** Gives that warning if the element's module has not arrived in a while. */
export function expectImport(element: Element): void {
  if (lacksImport(element)) afterWaiting(() => warnOfMissingImport(element));
}
