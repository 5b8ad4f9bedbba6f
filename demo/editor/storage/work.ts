import { Database, type Version } from './database.js';
import { Pace } from './pace.js';
import { now, Page } from './page.js';
import { readOldPage, readTabIds, removeOldPage, writeTabIds } from './web-storage.js';

/** How many pages are kept besides the one on the screen. */
export const KEPT_PAGES = 10;

/** What `Work` needs of the page that shows it. */
export interface WorkHost {
  readonly editor: { value: string };
  /** `isSaved` or `failure` may have changed. */
  showStatus(): void;
  report(message: string): void;
}

/** Keeps what one tab's editor shows, and the pages that it has shown before. */
export class Work {
  readonly #host: WorkHost;
  readonly #database = new Database((ids) => this.#onLoss(ids));
  readonly #pace = new Pace(() => this.save());
  /** The page in the editor, once there is one. */
  #page?: Page;
  /** The pages that Undo and Redo can bring back, the latest first. */
  #history: Page[] = [];
  /** Replaced pages that are not in the database yet. They stay here for as long as it refuses them. */
  readonly #waiting = new Set<Page>();
  /** Whether the editor may hold more than `#page` does. */
  #isEdited = false;
  /** Whether the editor is opening another page, whose arrival is no edit of this one. */
  #isOpening = false;

  constructor(host: WorkHost) {
    this.#host = host;
  }

  /** Whether the tab could close with nothing lost. */
  get isSaved(): boolean {
    return !this.#isEdited && this.#unsaved.length === 0;
  }

  /** Why something could not be saved, until it has been. */
  get failure(): unknown {
    return this.#unsaved.find((page) => page.failure)?.failure;
  }

  get #pages(): Page[] {
    return this.#page ? [...this.#waiting, this.#page] : [];
  }

  get #unsaved(): Page[] {
    return this.#pages.filter((page) => !page.isStored && !page.version.isUntouched);
  }

  /** Shows the page from the last visit, or else `first`. If it rejects, that one is shown, and storage is as it was. */
  async start(first: string): Promise<void> {
    try {
      this.#show(this.#takeOverOldPage() ?? (await this.#readLast()) ?? Page.create(first, true));
    } catch (error) {
      this.#show(Page.create(first, true));
      throw error;
    }
    if (!this.isSaved) void this.save();
  }

  /** Call when the editor's value has changed. It is saved soon. */
  noteEdit(): void {
    if (this.#isOpening) return;
    this.#isEdited = true;
    this.#host.showStatus();
    void this.#pace.request(this.#page?.html.length ?? 0);
  }

  /** Call after each finished step, so that none is missed that leads from one page to another. */
  noteStep(): void {
    this.#readEditor();
  }

  /** Starts to save all at once, and resolves when that has succeeded or failed. */
  async save(): Promise<void> {
    this.#isEdited = false;
    this.#readEditor();
    if (this.#page) writeTabIds(this.#page.ids);
    const saves = this.#pages.map((page) => page.save(this.#database));
    this.#host.showStatus();
    await Promise.all(saves);
    for (const page of this.#waiting) if (page.isStored) this.#waiting.delete(page);
    this.#host.showStatus();
    if (this.failure) this.#pace.retry(Math.max(...this.#unsaved.map(({ html }) => html.length)));
  }

  /** Keeps the present page, and takes what `open` puts in the editor as another. Allow no edits meanwhile. */
  async replace(open: () => Promise<void>, isUntouched: boolean): Promise<void> {
    this.#readEditor();
    this.#isOpening = true;
    try {
      await open();
      const html = this.#host.editor.value;
      if (html !== this.#page?.html) this.#switchTo(Page.create(html, isUntouched));
    } finally {
      this.#isOpening = false;
      void this.save();
    }
  }

  /** The other pages that can be gone back to, the latest first. */
  async recent(): Promise<Version[]> {
    const own = this.#pages.flatMap((page) => page.ids);
    const stored = await this.#database.list().catch(() => []);
    const waiting = [...this.#waiting].map((page) => page.version);
    const others = [...waiting, ...stored.filter(({ id }) => !own.includes(id))];
    return others.filter(({ isUntouched }) => !isUntouched).sort((a, b) => b.time - a.time);
  }

  /** Shows one of those, and keeps the present page in its turn. */
  async restore(version: Version): Promise<void> {
    const page = this.#waitingAs(version) ?? (await this.#read(version));
    if (!page) throw new Error('Another tab has changed or deleted it.');
    this.#readEditor();
    this.#show(page);
    void this.save();
  }

  /** Deletes one of those, which may make room for what could not be saved. */
  async delete(version: Version): Promise<void> {
    const waiting = this.#waitingAs(version);
    if (waiting) this.#waiting.delete(waiting);
    try {
      await this.#database.delete(waiting?.ids ?? [version.id]);
    } catch (error) {
      if (!waiting) throw error;
    }
    await this.save();
  }

  #waitingAs({ id }: Version): Page | undefined {
    return [...this.#waiting].find((page) => page.version.id === id);
  }

  #takeOverOldPage(): Page | undefined {
    const html = readOldPage();
    if (html === undefined) return undefined;
    return Object.assign(Page.create(html, false), { onStored: () => removeOldPage(html) });
  }

  async #read(version: Version): Promise<Page | undefined> {
    const html = await this.#database.read(version.id);
    return html === undefined ? undefined : Page.stored(html, version);
  }

  /** This tab's page from before a reload, or else the latest of any tab. */
  async #readLast(): Promise<Page | undefined> {
    const versions = await this.#database.list();
    const own = readTabIds().flatMap((wanted) => versions.filter(({ id }) => id === wanted));
    const last = own[0] ?? versions[0];
    return last && this.#read(last);
  }

  #show(page: Page): void {
    this.#host.editor.value = page.html;
    this.#switchTo(page);
    // Setting the value has cleared the history.
    this.#history = [];
  }

  #switchTo(page: Page): void {
    const left = this.#page;
    const isWorthKeeping = left && !left.version.isUntouched;
    if (isWorthKeeping && !left.isStored) this.#waiting.add(left);
    this.#waiting.delete(page);
    if (left) this.#history = [left, ...this.#history.filter((each) => each !== page)].slice(0, KEPT_PAGES);
    this.#page = page;
    writeTabIds(page.ids);
    this.#host.showStatus();
    // What fails here loses nothing: an old page is only kept for longer.
    if (left) this.#tidy([left, page]).catch(() => undefined);
  }

  /** Makes these pages the latest, and deletes the oldest of the others. */
  async #tidy(used: readonly Page[]): Promise<void> {
    for (const page of used) page.version = { ...page.version, time: now() };
    await Promise.all(used.map(({ version }) => this.#database.setTime(version.id, version.time)));
    const versions = await this.#database.list();
    const own = this.#pages.flatMap((page) => page.ids);
    const others = versions.filter(({ id }) => !own.includes(id));
    const kept = others.filter(({ isUntouched }) => !isUntouched).slice(0, KEPT_PAGES);
    const stale = others.filter((version) => !kept.includes(version));
    await this.#database.delete(stale.map(({ id }) => id));
  }

  #readEditor(): void {
    const page = this.#page;
    const html = this.#host.editor.value;
    if (!page || this.#isOpening || html === page.html) return;
    // Undoing an Open goes back to another page, and is no edit of this one.
    const earlier = this.#history.find((each) => each.html === html);
    earlier?.lose();
    if (earlier) this.#switchTo(earlier);
    else page.edit(html);
  }

  /** What is on the screen stays stored, whatever another tab has done to it. */
  #onLoss(ids?: readonly string[]): void {
    const page = this.#page;
    if (!page || page.version.isUntouched || (ids && !ids.includes(page.version.id))) return;
    page.lose();
    void this.save();
    if (ids)
      this.#host.report('This page is also open in another tab. Each keeps its own version: see Recent.');
  }
}
