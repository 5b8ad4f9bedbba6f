/** Notices what other code does to an element's markup, and tells it from what the field writes there itself. */
export class Mutations {
  readonly #observer: MutationObserver;
  readonly #answer: () => void;
  #isUnanswered = false;

  /**
   * `answer` is called soon after a change. It should ask `take` first, because the change may have been handled by
   * then.
   */
  constructor(answer: () => void) {
    this.#answer = answer;
    this.#observer = new MutationObserver(() => {
      this.#isUnanswered = true;
      answer();
    });
  }

  observe(root: Node, isDeep: boolean): void {
    this.#observer.observe(root, {
      attributes: true,
      childList: true,
      characterData: isDeep,
      subtree: isDeep,
    });
  }

  /** Whether anything has changed since the last call. */
  take(): boolean {
    const hasChanged = this.#observer.takeRecords().length > 0 || this.#isUnanswered;
    this.#isUnanswered = false;
    return hasChanged;
  }

  /** Runs `action`, whose writes need no answer. Earlier changes still get theirs. */
  ignoring(action: () => void): void {
    if (this.#observer.takeRecords().length > 0 && !this.#isUnanswered) {
      this.#isUnanswered = true;
      queueMicrotask(this.#answer);
    }
    action();
    this.#observer.takeRecords();
  }
}
