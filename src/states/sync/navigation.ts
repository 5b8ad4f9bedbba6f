// The Navigation API tells routers of every change to the history. One that only changes states is no navigation, but
// a router would run its route again for it, and the page would lose its scroll position and focus.
import { isSamePage } from './query.js';

/** The keys of the entries that were added for states. */
const added = new Set<string>();
let isWriting = false;
let users = 0;
let isInstalled = false;

/** The Navigation API, where the browser has it. */
export function navigationOf(): Navigation | undefined {
  return (window as { navigation?: Navigation }).navigation;
}

function onlyChangesStates({ navigationType, destination }: NavigateEvent): boolean {
  if (users === 0) return false;
  if (isWriting) return true;
  const { url, key, sameDocument } = destination;
  if (navigationType !== 'traverse' || !sameDocument || !isSamePage(location.href, url)) return false;
  // Two entries with one address may also be a router's, which differ in their `getState()`.
  return url !== location.href || added.has(key) || added.has(navigationOf()!.currentEntry!.key);
}

/**
 * Chromium calls the listeners of `navigation` in the order of their adding, capturing or not, so a router that came
 * first cannot be kept from hearing the event. It is told that the event cannot be intercepted.
 */
function refuseInterception(): void {
  const { prototype } = NavigateEvent;
  const { intercept } = prototype;
  const canIntercept = Object.getOwnPropertyDescriptor(prototype, 'canIntercept')!.get!;
  Object.defineProperty(prototype, 'canIntercept', {
    get(this: NavigateEvent): boolean {
      return canIntercept.call(this) && !onlyChangesStates(this);
    },
  });
  prototype.intercept = function (options): void {
    if (!onlyChangesStates(this)) intercept.call(this, options);
  };
}

/** Keeps routers that use the Navigation API out of the changes that only concern states, until the signal aborts. */
export function hideFromNavigation(signal: AbortSignal): void {
  const navigation = navigationOf();
  if (!navigation || typeof NavigateEvent === 'undefined') return;
  if (!isInstalled) refuseInterception();
  isInstalled = true;
  users += 1;
  signal.addEventListener('abort', () => {
    users -= 1;
  });
  const onNavigate = (event: NavigateEvent): void => {
    if (onlyChangesStates(event)) event.stopImmediatePropagation();
  };
  navigation.addEventListener('navigate', onNavigate, { signal, capture: true });
}

/** Adds or rewrites a history entry. It keeps what routers have stored in the present one, by either API. */
export function writeEntry(address: string, adds: boolean): void {
  const navigation = navigationOf();
  const state: unknown = navigation?.currentEntry?.getState();
  isWriting = true;
  try {
    history[adds ? 'pushState' : 'replaceState'](history.state, '', address);
  } finally {
    isWriting = false;
  }
  if (state !== undefined) navigation!.updateCurrentEntry({ state });
  if (adds && navigation?.currentEntry) added.add(navigation.currentEntry.key);
}
