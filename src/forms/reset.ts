/**
 * Resets a field at the right moment. After a script's click on a reset button, browsers call a custom field
 * only once the script has ended. Whoever uses the field before then must find it reset, and only once.
 */
export class ResetTiming {
  readonly #reset: () => void;
  #event?: Event;
  /** How many of the browser's coming calls have been answered already. */
  #doneEarly = 0;

  constructor(reset: () => void) {
    this.#reset = reset;
  }

  /** For the form's `reset` event, which may still be cancelled. */
  expect(event: Event): void {
    this.runIfDue();
    this.#event = event;
  }

  /** For the browser's call. */
  run(): void {
    this.runIfDue();
    if (this.#doneEarly > 0) this.#doneEarly -= 1;
    else this.#reset();
  }

  /** For any use of the field. */
  runIfDue(): void {
    const event = this.#event;
    const isOver = event?.eventPhase === Event.NONE;
    if (!isOver) return;
    this.#event = undefined;
    if (event.defaultPrevented) return;
    this.#doneEarly += 1;
    this.#reset();
  }
}
