import type { Database, Version } from './database.js';
import { excerptOf, titleOf } from './summary.js';

/** `randomUUID` is missing on a site without HTTPS. */
function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');
}

let lastTime = 0;

/** The time, but never the same twice, so that versions have an order. */
export function now(): number {
  lastTime = Math.max(Date.now(), lastTime + 1);
  return lastTime;
}

function newVersion(isUntouched: boolean): Version {
  return { id: newId(), time: now(), title: '', excerpt: '', isUntouched };
}

/** One page that a tab has open, and how much of it the database has. */
export class Page {
  html: string;
  version: Version;
  /** Why the last save failed, if it did. */
  failure?: unknown;
  /** Runs when a save has succeeded. */
  onStored?: () => void;
  /** The versions that it was made from and that may be stored, the latest first. The next save deletes them. */
  #older: string[] = [];
  #storedId?: string;
  #writingId?: string;
  #isLost = false;

  private constructor(html: string, version: Version) {
    this.html = html;
    this.version = version;
  }

  /** A page that has yet to be saved. */
  static create(html: string, isUntouched: boolean): Page {
    return new Page(html, newVersion(isUntouched));
  }

  /** A page that was read from the database. */
  static stored(html: string, version: Version): Page {
    const page = new Page(html, version);
    page.#storedId = version.id;
    return page;
  }

  get isStored(): boolean {
    return this.#storedId === this.version.id && !this.#isLost;
  }

  /** The ids under which the database may have it, the latest first. */
  get ids(): string[] {
    return [this.version.id, ...this.#older];
  }

  edit(html: string): void {
    const mayBeStored = [this.#storedId, this.#writingId].includes(this.version.id);
    if (mayBeStored) this.#older = this.ids;
    this.html = html;
    this.version = newVersion(false);
  }

  /** Notes that the database may no longer have it. */
  lose(): void {
    this.#isLost = true;
  }

  /** Saves it, unless that is done or under way. It never rejects, but sets `failure`. */
  async save(database: Database): Promise<void> {
    if (this.isStored || this.#writingId === this.version.id) return;
    const { html } = this;
    const version = { ...this.version, title: titleOf(html), excerpt: excerptOf(html) };
    const older = this.#older;
    this.version = version;
    this.#writingId = version.id;
    try {
      await database.write(version, html, older);
      this.#storedId = version.id;
      this.#isLost = false;
      this.#older = this.#older.filter((id) => !older.includes(id));
      this.failure = undefined;
      this.onStored?.();
    } catch (error) {
      this.failure = error ?? new Error('The save was given up.');
    }
    if (this.#writingId === version.id) this.#writingId = undefined;
  }
}
