// Each save is a new version under a new id, and deletes the version that it was made from. So no tab ever writes
// over another's work: two tabs that start from one version leave two. Saved work must open in later releases, so
// this format may only grow.
import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';

const NAME = 'lamella-editor';

/** A browser may leave a request for storage unanswered. After this many milliseconds that counts as a refusal. */
const PATIENCE = 5000;

/** What is known of a stored page without reading its HTML, which can be 155 MB. */
export interface Version {
  readonly id: string;
  /** When it was last edited, opened or replaced, in milliseconds since 1970. */
  readonly time: number;
  readonly title: string;
  /** Its first words. */
  readonly excerpt: string;
  /** Whether it is the sample or a new page that nobody has changed. */
  readonly isUntouched: boolean;
}

interface Schema extends DBSchema {
  versions: { key: string; value: Version };
  html: { key: string; value: string };
}

type Writing = IDBPTransaction<Schema, ['versions', 'html'], 'readwrite'>;

/** The pages in IndexedDB. Each method rejects if the browser refuses. */
export class Database {
  #connection?: Promise<IDBPDatabase<Schema>>;
  readonly #channel = new BroadcastChannel(NAME);
  readonly #onLoss: (ids?: readonly string[]) => void;

  /** `onLoss` hears of the versions that another tab has deleted. Without ids, the browser may have cleared all. */
  constructor(onLoss: (ids?: readonly string[]) => void) {
    this.#onLoss = onLoss;
    this.#channel.onmessage = ({ data }: MessageEvent<string[]>) => onLoss(data);
  }

  /** The versions, the latest first. */
  async list(): Promise<Version[]> {
    const versions = await (await this.#connect()).getAll('versions');
    return versions.sort((a, b) => b.time - a.time);
  }

  /** The HTML of a version, if that is still there. */
  async read(id: string): Promise<string | undefined> {
    return (await this.#connect()).get('html', id);
  }

  /** Stores a version in place of older ones. Either all of that happens or none of it. */
  write(version: Version, html: string, older: readonly string[]): Promise<void> {
    return this.#change(older, (writing) => [
      writing.objectStore('html').put(html, version.id),
      writing.objectStore('versions').put(version),
    ]);
  }

  delete(ids: readonly string[]): Promise<void> {
    return this.#change(ids, () => []);
  }

  /** Gives a version another time, if it is still there. */
  async setTime(id: string, time: number): Promise<void> {
    const { store, done } = (await this.#connect()).transaction('versions', 'readwrite');
    await Promise.all([store.get(id).then((version) => version && store.put({ ...version, time })), done]);
  }

  async #change(deleted: readonly string[], add: (writing: Writing) => Promise<unknown>[]): Promise<void> {
    const database = await this.#connect();
    const writing = database.transaction(['versions', 'html'], 'readwrite', { durability: 'strict' });
    const additions = add(writing);
    const deletions = deleted.flatMap((id) => [
      writing.objectStore('html').delete(id),
      writing.objectStore('versions').delete(id),
    ]);
    // Nothing above waits for an answer, so the browser can finish this after the tab has gone.
    writing.commit();
    try {
      await Promise.all([...additions, ...deletions, writing.done]);
    } catch (error) {
      // Chromium can count a deleted page as used room until a change succeeds. This one deletes nothing.
      await database.delete('html', '').catch(() => undefined);
      throw error;
    }
    if (deleted.length > 0) this.#channel.postMessage(deleted);
  }

  #connect(): Promise<IDBPDatabase<Schema>> {
    this.#connection ??= this.#open().catch((error: unknown) => {
      this.#connection = undefined;
      throw error;
    });
    return this.#connection;
  }

  async #open(): Promise<IDBPDatabase<Schema>> {
    const onClosed = (): void => {
      this.#connection = undefined;
      this.#onLoss();
    };
    const opening = openDB<Schema>(NAME, 1, {
      upgrade(database) {
        database.createObjectStore('versions', { keyPath: 'id' });
        database.createObjectStore('html');
      },
      // Another tab is waiting to upgrade the database or to delete it.
      blocking(_old, _new, { target }) {
        (target as IDBDatabase).close();
        onClosed();
      },
      terminated: onClosed,
    });
    return new Promise((resolve, reject) => {
      opening.then(resolve, reject);
      setTimeout(() => reject(new Error('The browser’s storage does not answer.')), PATIENCE);
    });
  }
}
