/** The least time between two saves, in milliseconds. */
const PAUSE = 250;

/** Saving a page with more characters than this holds up the editor long enough to be felt. */
const HEAVY = 8_000_000;

/** So such a page waits for a rest of this many milliseconds between edits, but not for ever. */
const REST = 800;
const LONGEST_WAIT = 20_000;

/** A failed save is tried again, since a browser frees the room of deleted data only after a while. */
const RETRY_PAUSE = 2000;

const sleep = (time: number): Promise<void> => new Promise((done) => setTimeout(done, time));

/** Decides when to save: at once, then now and then while edits keep coming, and again after a failure. */
export class Pace {
  readonly #save: () => Promise<void>;
  #edits = 0;
  #isRunning = false;
  #retry?: number;

  constructor(save: () => Promise<void>) {
    this.#save = save;
  }

  /** Asks for a save of a page that has about this many characters. */
  async request(size: number): Promise<void> {
    this.#edits++;
    if (this.#isRunning) return;
    this.#isRunning = true;
    for (let saved = 0; saved !== this.#edits; await sleep(PAUSE)) {
      if (size > HEAVY) await this.#rest();
      saved = this.#edits;
      await this.#save();
    }
    this.#isRunning = false;
  }

  /** Asks for another try at a page of this size. */
  retry(size: number): void {
    clearTimeout(this.#retry);
    this.#retry = setTimeout(this.#save, size > HEAVY ? LONGEST_WAIT : RETRY_PAUSE);
  }

  async #rest(): Promise<void> {
    for (let waited = 0; waited < LONGEST_WAIT; waited += REST) {
      const edits = this.#edits;
      await sleep(REST);
      if (edits === this.#edits) return;
    }
  }
}
