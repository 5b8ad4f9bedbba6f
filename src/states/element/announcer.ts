import { TRACE, type Host } from '../../core/kernel/host.js';
import { attempt, depth, invoke } from '../../shared/guard.js';
import { getApp } from '../app/app.js';
import { commitSoon } from '../app/queue.js';
import type { StateDetail } from '../app/types.js';
import { playExit, showLeaving } from './leaving.js';

/** A change of which the element has yet to hear. */
interface Change {
  type: 'enter' | 'exit';
  detail: StateDetail;
  /** How many handlers deep the change was made, for the guard against loops. */
  depth: number;
}

/**
 * Runs one element's `enter` and `exit` hooks and events from the store's queue, always alternating. An entry
 * that finds the element out of the page waits for its return. If an exit comes first, neither is announced.
 * `afterexit` follows each exit that no entry overtakes.
 */
export class Announcer {
  readonly #element: Host;
  readonly #isInPage: () => boolean;
  #lastAnnounced: Change['type'] = 'exit';
  #latest: Change | undefined;

  constructor(element: Host, isInPage: () => boolean) {
    this.#element = element;
    this.#isInPage = isInPage;
  }

  /** Queues the hook and the event for a change. */
  add(type: Change['type'], detail: StateDetail): void {
    const change = { type, detail, depth };
    this.#latest = change;
    getApp().queue.push(() => this.#announce(change));
  }

  /** Queues an entry again that the element missed while it was out of the page. */
  resume(): void {
    const change = this.#latest;
    if (!change || change.type === this.#lastAnnounced) return;
    getApp().queue.push(() => {
      if (change === this.#latest) this.#announce(change);
    });
    commitSoon();
  }

  #announce(change: Change): void {
    const { type, detail, depth } = change;
    const element = this.#element;
    const mustWait = type === 'enter' && !this.#isInPage();
    if (mustWait) return;
    if (type === this.#lastAnnounced) {
      if (change === this.#latest) showLeaving(element, false);
      return;
    }
    this.#lastAnnounced = type;
    // The hook may need the rendered template.
    if (!element.hasUpdated) attempt(() => element['performUpdate']());
    element[TRACE]?.(type, detail.name, detail.reason);
    invoke(element, type, [detail], depth);
    element.dispatchEvent(new CustomEvent(type, { detail }));
    if (type === 'exit' && change === this.#latest) void this.#finishExit(change);
  }

  async #finishExit(change: Change): Promise<void> {
    await playExit(this.#element);
    if (change !== this.#latest) return;
    showLeaving(this.#element, false);
    this.#element.dispatchEvent(new CustomEvent('afterexit', { detail: change.detail }));
  }
}
