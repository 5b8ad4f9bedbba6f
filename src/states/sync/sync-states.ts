import { expectFunction } from '../../store/checks.js';
import { Filter } from './filter.js';
import { keepInSync } from './keep-in-sync.js';
import { PageStates } from './page-states.js';
import { StoragePlace, type StateStorage } from './storage-place.js';
import { UrlPlace } from './url-place.js';

/** Where `syncStates` keeps the states, and which of them. */
export interface SyncStatesOptions {
  /** Keeps them in the address, so that links restore them and Back undoes an enter. By default `false`. */
  url?: boolean;
  /**
   * Keeps them in `localStorage`, in `sessionStorage`, or in an object with their `getItem`, `setItem` and
   * `removeItem`. By default no storage is used.
   */
  storage?: 'local' | 'session' | StateStorage;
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
 * @example
 * ```ts
 * import { syncStates } from 'lamella';
 *
 * syncStates({ url: true, only: (name) => name !== 'Popup-cookies' });
 * syncStates({ storage: 'local', only: (name) => name === 'Popup-cookies' });
 * ```
 */
export function syncStates({
  url,
  storage,
  key,
  only = () => true,
  signal,
}: SyncStatesOptions = {}): () => void {
  if (!url && !storage) {
    throw new TypeError('syncStates: wanted { url: true }, { storage } or both, got neither.');
  }
  if (storage && storage !== 'local' && storage !== 'session') {
    for (const method of ['getItem', 'setItem', 'removeItem'] as const) {
      expectFunction(
        storage[method],
        `syncStates: unless "storage" is 'local' or 'session', storage.${method}`,
      );
    }
  }
  expectFunction(only, 'syncStates: "only"');
  if (signal?.aborted) return () => {};

  const running = new AbortController();
  const stop = (): void => running.abort();
  signal?.addEventListener('abort', stop, { signal: running.signal });
  const address = url ? new UrlPlace(running.signal) : undefined;
  const stored = storage ? new StoragePlace(storage, key) : undefined;
  keepInSync(new PageStates(new Filter(only)), address, stored, running.signal);
  return stop;
}
