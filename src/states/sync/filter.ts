import { report } from '../../shared/messages.js';

/** The end of a name that was made up for a scope or an element with no id. It is not kept, since a reload may give it to another. */
const GENERATED = /-~\d+$/;

/** Asks the caller's `only` which states to keep. */
export class Filter {
  /** Whether `only` has thrown since this was last cleared, so that some state is to be asked about again. */
  hasFailed = false;
  readonly #only: (name: string) => boolean;

  constructor(only: (name: string) => boolean) {
    this.#only = only;
  }

  /** Whether to keep the state. If `only` throws, that is reported and the answer is `otherwise`. */
  keeps(name: string, otherwise: boolean): boolean {
    try {
      return !GENERATED.test(name) && this.#only(name);
    } catch (error) {
      this.hasFailed = true;
      report(error);
      return otherwise;
    }
  }
}
