// A design system's button is often a custom element with a native one inside it.
import { obtain } from './obtain.js';

/** What takes the focus and the ARIA for an element. For a custom element with no role, that is the native button in it. */
export function controlOf(element: HTMLElement): HTMLElement {
  const isWrapper = element.localName.includes('-') && !element.hasAttribute('role');
  const inner = isWrapper && (element.shadowRoot ?? element).querySelector<HTMLElement>('button, a');
  return inner || element;
}

/** What a Lit element tells of its first render. */
type Rendering = HTMLElement & { hasUpdated?: boolean; updateComplete?: unknown };

type Retry = (element: HTMLElement) => void;

/** For each element, the callers that wait for its definition. */
const waiting = new WeakMap<Element, Set<Retry>>();

/** Whether the element may yet get a control. If so, `retry` is called once it has been defined and rendered. */
export function awaitsControl(element: Rendering, retry: Retry): boolean {
  const isPending = (each: Rendering): boolean => !each.matches(':defined') || each.hasUpdated === false;
  if (!element.localName.includes('-') || !isPending(element)) return false;
  const retries = obtain(waiting, element, () => new Set());
  if (retries.has(retry)) return true;
  retries.add(retry);
  // The promise must not keep the element alive, since the definition may never come.
  const late = new WeakRef(element);
  void customElements.whenDefined(element.localName).then(async () => {
    retries.delete(retry);
    await Promise.allSettled([late.deref()?.updateComplete]);
    const rendered = late.deref();
    if (rendered && !isPending(rendered)) retry(rendered);
  });
  return true;
}
