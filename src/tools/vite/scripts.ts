import type { Survey } from './babel/hot/survey.js';

async function surveyOf(code: string, id: string): Promise<Survey | null> {
  return (await import('./lower.js')).survey(code, id);
}

/** What the dev server knows of the project's own scripts that it has served, by their ids. */
export class Scripts {
  /** The files of elements, which take their own updates. */
  readonly elements = new Set<string | null>();
  /** Each script's text, which gives way to its survey when an update first needs that. */
  readonly #known = new Map<string | null, string | Survey | null>();

  has(id: string | null): boolean {
    return this.#known.has(id);
  }

  /** Notes a script the first time that it is served. Its later texts come through `save`. */
  add(id: string, code: string): void {
    if (!this.#known.has(id)) this.#known.set(id, code);
  }

  /** The survey of the script's last text that had no syntax error, if there was one. */
  async survey(id: string | null): Promise<Survey | null> {
    const known = this.#known.get(id) ?? null;
    if (typeof known !== 'string') return known;
    const found = await surveyOf(known, id!);
    this.#known.set(id, found);
    return found;
  }

  /** Takes a script's new text, unless it has a syntax error. Returns whether it did. */
  async save(id: string, code: string): Promise<boolean> {
    const found = await surveyOf(code, id);
    if (found) this.#known.set(id, found);
    return found !== null;
  }
}
