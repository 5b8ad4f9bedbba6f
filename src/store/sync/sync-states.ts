import { onEnter, onExit, subscribe } from '../app/listen.js';
import { expectFunction } from '../checks.js';
import { save } from './choices.js';
import { PageStates } from './page-states.js';
import { StoragePlace, type StateStorage } from './storage-place.js';
import { UrlPlace } from './url-place.js';

/** Where `syncStates` keeps the states, and which of them. */
export interface SyncStatesOptions {
  /** Keeps them in the address, so that links restore them and Back undoes an enter. */
  url?: boolean;
  /** Keeps them in `localStorage`, `sessionStorage` or the like. */
  storage?: StateStorage;
  /** The storage key. The default is `lamella:states:` and the page's path. */
  key?: string;
  /** Chooses the states to keep. The default is every state whose element has an id. */
  only?: (name: string) => boolean;
  /** Stops syncing when it aborts. */
  signal?: AbortSignal;
}

/**
 * Restores the entered states from the address or a storage, and keeps them there as they change.
 * Returns the function that stops it.
 *
 * @example syncStates({ url: true });
 */
export function syncStates({
  url,
  storage,
  key,
  only = () => true,
  signal,
}: SyncStatesOptions = {}): () => void {
  if (!url && !storage)
    throw new TypeError('syncStates: wanted { url: true }, { storage } or both, got neither.');
  for (const method of storage ? (['getItem', 'setItem', 'removeItem'] as const) : []) {
    expectFunction(storage?.[method], `syncStates: storage.${method}`);
  }
  expectFunction(only, 'syncStates: "only"');
  if (signal?.aborted) return () => {};

  const address = url ? new UrlPlace() : undefined;
  // The address comes last, so a link wins over what was stored.
  const places = [storage && new StoragePlace(storage, key), address].filter((place) => !!place);
  const page = new PageStates(only);
  const running = new AbortController();
  const listening = { signal: running.signal };
  let isStep = false;
  let scheduled = false;

  const catchUp = (): Set<string> => page.catchUp(() => places.map((place) => place.read()));

  function settle(): void {
    scheduled = false;
    if (running.signal.aborted) return;
    const left = catchUp();
    const choices = page.choices();
    // Any other name stays where it was found: its element may be yet to load.
    for (const place of places) save(place, choices, (name) => page.has(name) || left.has(name), isStep);
    isStep = false;
  }

  // The changes that one script makes, such as both halves of a tab switch, are one history entry.
  function settleSoon(): void {
    if (!scheduled) queueMicrotask(settle);
    scheduled = true;
  }

  function onMove(): void {
    if (!address) return;
    address.moved();
    catchUp();
    // After a refusal the entry is put back, so that Back can ask again instead of leaving the page.
    isStep = page.restore(address.read());
    settleSoon();
  }

  onEnter('*', (detail) => (isStep = page.entered(detail) || isStep), listening);
  onExit('*', (detail) => page.exited(detail), listening);
  subscribe('app', settleSoon, listening);
  addEventListener('popstate', onMove, listening);
  const stop = (): void => running.abort();
  signal?.addEventListener('abort', stop, listening);
  settle();
  return stop;
}
