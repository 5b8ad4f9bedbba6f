import { onEnter, onExit, subscribe } from '../app/listen.js';
import type { StateDetail } from '../app/types.js';
import { overlay, toChoices, type Choices } from './choices.js';
import type { PageStates } from './page-states.js';
import type { StoragePlace } from './storage-place.js';
import type { UrlPlace } from './url-place.js';

/** Decides when the page's states are written to the address and the storage, and when they are read back. */
export function keepInSync(
  page: PageStates,
  address: UrlPlace | undefined,
  storage: StoragePlace | undefined,
  signal: AbortSignal,
): void {
  /** The states whose elements have left since the last save. */
  const left = new Set<string>();
  /** Whether the next save adds a history entry, for Back to undo. */
  let addsEntry = page.hasEarlyEnter();
  let scheduled = false;
  let busy = false;
  let path = location.pathname;
  let lastMove = window.event;

  const readStored = (): Choices => storage?.read() ?? toChoices();
  const readLinked = (): Choices => address?.read() ?? toChoices();
  // The names that this page may rewrite. Any other stays in the address or the storage, since its element may be yet
  // to load.
  const ours = (name: string): boolean => page.has(name) || left.has(name);

  function catchUp(): void {
    for (const name of page.catchUp(readStored, readLinked)) left.add(name);
  }

  /** Runs `work` and ignores its echoes: the exits that it causes, and the `popstate` that some routers add to a write. */
  function withoutEchoes(work: () => void): void {
    if (busy) return;
    busy = true;
    try {
      work();
    } finally {
      busy = false;
    }
  }

  /** Whether a router's `popstate` listener is running before ours. A write now would overwrite an entry that is yet to be read. */
  function isMoving(): boolean {
    return !!address && window.event?.type === 'popstate' && window.event !== lastMove;
  }

  function save(): void {
    catchUp();
    const choices = page.choices();
    const changes = page.takeChanges(left);
    storage?.save(choices, changes);
    address?.save(choices, ours, addsEntry);
    left.clear();
    addsEntry = false;
    path = location.pathname;
  }

  // The changes that one script makes, such as both halves of a tab switch, are one history entry.
  function saveSoon(): void {
    if (scheduled) return;
    scheduled = true;
    queueMicrotask(() => {
      scheduled = false;
      if (!signal.aborted && !isMoving()) withoutEchoes(save);
    });
  }

  function onEntered(detail: StateDetail): void {
    const isUndoable = page.entered(detail);
    if (isUndoable) addsEntry = true;
    // The store's subscribers do not hear of a change of value alone, so the save is asked for here too.
    saveSoon();
  }

  function onExited(detail: StateDetail): void {
    page.exited(detail);
    // The script may go on to leave this entry, and Back must not bring back what it has closed.
    const isPlainExit = !addsEntry && detail.reason !== 'group' && detail.reason !== 'replaced';
    if (isPlainExit && page.isCaughtUp && !isMoving()) {
      withoutEchoes(() => address?.draft(page.choices(), ours));
    }
  }

  /** Sets the states from the address. After a visit to another page, which may have written to the storage, that is read too. */
  function restore(wasAway: boolean): void {
    // A script that sets `location.hash` causes `popstate` at once, and its changes are newer than the address.
    const spared = page.unsaved();
    catchUp();
    const choices = wasAway ? overlay(readStored(), readLinked()) : readLinked();
    // After a refusal the entry is put back, so that Back can ask again instead of leaving the page.
    addsEntry = page.restore(choices, spared);
  }

  function onMove(event: Event): void {
    lastMove = event;
    withoutEchoes(() => {
      address?.moved();
      restore(path !== location.pathname);
      saveSoon();
    });
  }

  function onReturn({ persisted }: PageTransitionEvent): void {
    if (!persisted || storage?.isBehind) return;
    withoutEchoes(() => {
      restore(true);
      addsEntry = false;
      // At once, because a `popstate` may follow.
      save();
    });
  }

  onEnter('*', onEntered, { signal });
  onExit('*', onExited, { signal });
  subscribe('app', saveSoon, { signal });
  if (address) addEventListener('popstate', onMove, { signal });
  if (storage) addEventListener('pageshow', onReturn, { signal });
  withoutEchoes(save);
}
