import { appStore } from 'lamella';
import { watch } from 'lamella/store';
import { paletteKinds } from '../catalog/catalog.js';
import { blockActions } from '../mirror/inert.js';
import { Mirror } from '../mirror/mirror.js';
import { elementsIn } from '../model/nodes.js';
import type { Session } from '../session.js';
import { bringIntoView } from './scroll.js';
import { shareSheets } from './sheets.js';
import { createRevealer } from './states.js';

/** Keeps empty containers in sight and within reach. These rules are in the canvas only. */
function aids(): string {
  const containers = paletteKinds().filter(({ nested }) => nested.length > 0);
  const tags = containers.map(({ tag }) => CSS.escape(tag)).join();
  return `
    :where(${tags}):where(:empty:not([style*='background'], [style*='border'])) { min-height: 32px; outline: 1px dashed #8a94a6; outline-offset: -1px; }
    [contenteditable] { outline: none !important; user-select: text !important; -webkit-user-select: text !important; cursor: text !important; }
  `;
}

/** A dialog takes the focus when it opens. This gives it back to the control that opened it. */
function keepFocusOut(frame: Window, session: Session, signal: AbortSignal): void {
  const outer = frame.frameElement?.ownerDocument;
  let last = outer?.activeElement;
  // Focus events between two parts of one shadow tree never reach the document, so other input counts too.
  const remember = (): void => {
    let active = outer?.activeElement;
    while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
    if (active !== frame.frameElement) last = active;
  };
  const giveBack = (): void => {
    if (session.ui.getState().editing) return;
    if (last instanceof HTMLElement && last !== outer?.body) last.focus({ preventScroll: true });
    else if (frame.frameElement instanceof HTMLElement) frame.frameElement.blur();
  };
  remember();
  for (const type of ['focusin', 'click', 'keydown', 'input']) {
    outer?.addEventListener(type, remember, { signal, capture: true });
  }
  // A control that loses the focus to the frame ends its step, at a moment when nothing has the focus.
  signal.addEventListener(
    'abort',
    session.store.subscribe(() => outer?.activeElement !== outer?.body && remember()),
  );
  frame.addEventListener('focusin', () => queueMicrotask(giveBack), { signal, capture: true });
}

/** Shows the session's page in a loaded frame, and keeps it in step until the signal aborts. */
export function connectFrame(frame: Window & typeof globalThis, session: Session, signal: AbortSignal): void {
  const mirror = new Mirror(frame.document, session.files);
  const sheet = new frame.CSSStyleSheet();
  const reveal = createRevealer(session);
  const render = (): void => mirror.render(session.state.page.root);
  blockActions(frame);
  shareSheets(frame);
  keepFocusOut(frame, session, signal);
  sheet.replaceSync(aids());
  frame.document.adoptedStyleSheets = [sheet];
  render();
  session.show({ mirror });

  function onSelection(): void {
    void reveal();
    // In the next frame, when a new element has reached its place.
    requestAnimationFrame(() => bringIntoView(session.live(session.selected)));
  }

  function onDefinition(tags: readonly string[], before: readonly string[]): void {
    sheet.replaceSync(aids());
    const added = tags.filter((tag) => !before.includes(tag));
    if (!elementsIn(session.state.page.root).some(({ tag }) => added.includes(tag))) return;
    // The frame cannot upgrade them, because it does not know the classes.
    redraw();
  }

  function redraw(): void {
    session.stopEditing();
    mirror.clear();
    render();
  }

  function onViolation({ blockedURI }: SecurityPolicyViolationEvent): void {
    if (!blockedURI.startsWith('blob') || mirror.photos.areBlocked) return;
    mirror.photos.areBlocked = true;
    redraw();
  }

  frame.addEventListener('securitypolicyviolation', onViolation, { signal });
  watch(session.store, ({ page }) => page, render, { signal });
  watch(session.store, ({ selection }) => selection, onSelection, { signal });
  watch(appStore, ({ app }) => app.registeredComponents, onDefinition, { signal });
  signal.addEventListener('abort', () => {
    session.stopEditing();
    // The elements are not told when their frame goes, and their states would stay in the app store.
    mirror.clear();
    session.show({ mirror: undefined });
  });
}
