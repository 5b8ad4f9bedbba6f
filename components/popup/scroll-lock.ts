import { memberOf, windowOf } from '../shared/dom.js';
import { ofPage } from '../shared/page.js';

/** Lists the page's own values in the inline style, so that the lock can be taken off a copy of the page too. */
const OWN_VALUES = '--lm-unlocked';

/** A page's one lock. */
interface Lock {
  holders: number;
  /** The elements whose inline style holds the page still. */
  frozen: HTMLElement[];
  observer?: MutationObserver;
}

function lockOf(page: Document): Lock {
  return ofPage(page, 'scrollLock', () => ({ holders: 0, frozen: [] }));
}

/** Stops the page from scrolling until every holder has called the function that it was given. */
export function lockScroll(page: Document): () => void {
  const lock = lockOf(page);
  lock.holders += 1;
  lock.observer ??= new MutationObserver(() => syncScrollLock(page));
  syncScrollLock(page);
  return () => {
    lock.holders -= 1;
    syncScrollLock(page);
  };
}

/**
 * Makes the page's inline styles match its lock. A morph strips the styles of a lock that is held, and a copy
 * of the page brings those of one that is not.
 */
export function syncScrollLock(page: Document): void {
  const lock = lockOf(page);
  const root = memberOf(page, 'documentElement');
  const elements = [root, memberOf(page, 'body')].filter((element) => element !== null);
  const isIntact = lock.frozen.every(
    (element) => element.isConnected && element.style.getPropertyValue(OWN_VALUES),
  );
  if (lock.holders === 0 || !isIntact) lock.frozen.splice(0).forEach(release);
  for (const element of elements) if (!lock.frozen.includes(element)) release(element);
  if (lock.holders > 0 && lock.frozen.length === 0) lock.frozen = freeze(page);

  // This also drops the records of what was just written.
  lock.observer?.disconnect();
  for (const element of elements) {
    lock.observer?.observe(element, { attributeFilter: ['style'], childList: element === root });
  }
}

/** Hides the page's overflow, and returns the elements that it wrote to. */
function freeze(page: Document): HTMLElement[] {
  const root = memberOf(page, 'documentElement');
  const { scrollbarGutter } = getComputedStyle(root);
  const hasScrollbar = (windowOf(page)?.innerWidth ?? 0) > root.clientWidth;
  // Setting it on the other of the two would turn the body into a scroller, which loses the position
  // and unsticks sticky headers.
  const scroller = overflowSourceOf(root, memberOf(page, 'body'));
  override(scroller, 'overflow-x', 'hidden');
  override(scroller, 'overflow-y', 'hidden');
  if (!hasScrollbar || scrollbarGutter !== 'auto') return [scroller];
  override(root, 'scrollbar-gutter', 'stable');
  return [scroller, root];
}

/** The element whose `overflow` the viewport takes. */
function overflowSourceOf(root: HTMLElement, body: HTMLElement | null): HTMLElement {
  if (!body || getComputedStyle(root).overflow !== 'visible') return root;
  const hasBox = !/^(none|contents)$/.test(getComputedStyle(body).display);
  return hasBox && !isContained(root) && !isContained(body) ? body : root;
}

function isContained(element: Element): boolean {
  const { contain, containerType, contentVisibility } = getComputedStyle(element);
  return contain !== 'none' || /size/.test(containerType) || /auto|hidden/.test(contentVisibility);
}

function override({ style }: HTMLElement, property: string, value: string): void {
  const own = `[${property}:${style.getPropertyValue(property)}:${style.getPropertyPriority(property)}]`;
  style.setProperty(OWN_VALUES, style.getPropertyValue(OWN_VALUES) + own);
  style.setProperty(property, value, 'important');
}

function release(element: HTMLElement): void {
  const { style } = element;
  const own = style.getPropertyValue(OWN_VALUES);
  if (!own) return;
  style.removeProperty(OWN_VALUES);
  for (const [, property = '', value = '', priority] of own.matchAll(/\[(.*?):(.*?):(\w*)\]/g)) {
    style.setProperty(property, value, priority);
  }
  if (element.getAttribute('style') === '') element.removeAttribute('style');
}
