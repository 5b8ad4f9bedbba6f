import { nameOf, report } from '../shared/messages.js';
import { parserDone } from '../shared/parsing.js';
import { description, setUp, type Host } from './hooks.js';

/** One element's way from its first connect to `afterComponentRender`. */
export class SetUp {
  /** `waiting` is for the parser or for users' code, and `loaded` comes after `renderAsync`. */
  phase: 'new' | 'waiting' | 'loaded' | 'done' = 'new';
  /** What was thrown, in a list because anything can be. */
  declare failure?: [unknown];
  declare waiters?: (() => void)[];

  /** A sound class is checked once. A faulty one is reported for each element, which works as far as it can. */
  check(host: Host): void {
    const { checks, cache } = host[description];
    if (cache.checked) return;
    for (const [member, check] of checks) {
      const fault = check(host);
      if (fault) this.fail(new Error(`${nameOf(host)} ${member}: ${fault}`));
    }
    cache.checked = !this.failure;
  }

  /** After an update, takes the next step if it can. */
  advance(host: Host & { afterComponentRender(): unknown }): void {
    if (this.phase === 'done' || this.phase === 'waiting') return;
    const { asyncMethod } = host[description];
    let next: SetUp['phase'] = 'new';
    let work: unknown = parserDone(host.ownerDocument);
    const loads = asyncMethod && this.phase === 'new';
    this.phase = 'waiting';
    try {
      if (!work && loads) {
        next = 'loaded';
        work = (host[asyncMethod as never] as () => unknown)();
      } else if (!work) {
        next = 'done';
        host[setUp]();
        work = host.afterComponentRender();
        if (!work) return this.#reach(next);
      }
    } catch (error) {
      return this.fail(error);
    }
    Promise.resolve(work).then(
      () => {
        this.#reach(next);
        if (next !== 'done') host.requestUpdate();
      },
      (error: unknown) => this.fail(error),
    );
  }

  fail(error: unknown): void {
    report(error);
    this.reject(error);
  }

  /** Ends the wait for the set-up with an error that has been reported some other way. */
  reject(error: unknown): void {
    this.failure ??= [error];
    this.#reach(this.phase);
  }

  async wait(): Promise<void> {
    while (this.phase !== 'done' && !this.failure)
      await new Promise<void>((resolve) => (this.waiters ??= []).push(resolve));
    if (this.failure) throw this.failure[0];
  }

  #reach(phase: SetUp['phase']): void {
    this.phase = phase;
    this.waiters?.splice(0).forEach((resolve) => resolve());
  }
}
