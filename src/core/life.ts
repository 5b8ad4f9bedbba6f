import { nameOf, report } from '../shared/messages.js';
import { parserDone } from '../shared/parsing.js';
import { description, setUp, type Host } from './hooks.js';

/** Where one element is in its life: whether it is in the page, and how far its set-up has come. */
export class Life {
  /** `waiting` is for the parser or for `renderAsync`, and `loaded` comes after the latter. */
  phase: 'new' | 'waiting' | 'loaded' | 'done' = 'new';
  /** Whether it has been in the page and is not now. */
  away = false;
  abort?: AbortController;
  /** What ends the class's connectors. */
  stops?: (() => void)[];
  /** What ends the class's gate. */
  stopGate?: () => void;
  /** What set-up threw, in a list because anything can be thrown. */
  failure?: [unknown];
  waiters?: (() => void)[];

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

  /** After an update, takes the next step of the set-up if it can. */
  advance(host: Host & { afterComponentRender(): void }): void {
    if (this.phase === 'done' || this.phase === 'waiting' || this.away || !host.hasUpdated) return;
    const { asyncMethod } = host[description];
    const parsing = parserDone(host.ownerDocument);
    if (parsing || (asyncMethod && this.phase === 'new')) {
      this.phase = 'waiting';
      new Promise((resolve) => resolve(parsing ?? (host[asyncMethod as never] as () => unknown)())).then(
        () => {
          this.phase = parsing ? 'new' : 'loaded';
          host.requestUpdate();
        },
        (error: unknown) => this.fail(error),
      );
      return;
    }
    this.phase = 'done';
    try {
      host[setUp]();
      host.afterComponentRender();
      this.finish();
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    report(error);
    this.finish([error]);
  }

  finish(failure?: [unknown]): void {
    this.failure ??= failure;
    this.waiters?.splice(0).forEach((resolve) => resolve());
  }
}
