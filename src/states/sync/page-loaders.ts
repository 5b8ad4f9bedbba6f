// Turbo and htmx answer each `popstate` by loading the page again, which loses what the visitor has typed. Neither can
// be asked not to, and stopping the event would silence the page's own listeners too.
import { isSamePage } from './query.js';

/** The events by which they tell that the page is another. */
const LOADS = ['turbo:load', 'htmx:pushedIntoHistory', 'htmx:replacedInHistory', 'htmx:historyRestore'];

type WithTurbo = { Turbo?: { session?: { history?: { started?: boolean; onPopState?: EventListener } } } };

/** Takes their `popstate` listeners off and adds them again. They are then the last, and miss an event that is under way. */
function requeue(): void {
  const { started, onPopState } = (window as WithTurbo).Turbo?.session?.history ?? {};
  if (started && onPopState) {
    removeEventListener('popstate', onPopState);
    addEventListener('popstate', onPopState);
  }
  if (history.state?.htmx) {
    const handler = window.onpopstate;
    window.onpopstate = null;
    window.onpopstate = handler;
  }
}

/** Keeps Turbo and htmx from hearing of Back and Forward between entries that differ only in their states. */
export function hideFromPageLoaders(signal: AbortSignal): void {
  let shown = location.href;

  function onLoad(): void {
    shown = location.href;
    requeue();
  }

  function onMove(): void {
    if (isSamePage(shown, location.href)) requeue();
    shown = location.href;
  }

  addEventListener('popstate', onMove, { signal, capture: true });
  for (const type of LOADS) addEventListener(type, onLoad, { signal, capture: true });
  requeue();
}
