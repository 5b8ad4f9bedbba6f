import { isCutOff } from '../../shared/cut-off.js';
import { report } from '../../shared/messages.js';
import { parserDone } from '../../shared/parsing.js';
import { entryOf } from '../kernel/blueprint.js';
import { BLUEPRINT, HOOKS, type Host, type Table } from '../kernel/host.js';
import { setUp } from '../kernel/life.js';

type SetUpHost = Host & { signal: AbortSignal; afterComponentRender(): unknown };

/** `@renderAsync` puts the name of the method that the set-up waits for here, under the key `name`. */
export const AsyncMethod: Table<string> = {};

/** One element's way from its first connect to `afterComponentRender`. */
export class SetUp {
  /** `waiting` is for the parser or for users' code, and `loaded` comes after `renderAsync`. */
  phase: 'new' | 'waiting' | 'loaded' | 'done' = 'new';
  // These two are declared only, so that they take no room in an element that never needs them.
  /** What was thrown. It is wrapped, because even `undefined` can be. */
  declare failure?: { error: unknown };
  declare waiters?: (() => void)[];

  /** After an update, takes the next step if it can. */
  advance(host: SetUpHost): void {
    if (this.phase === 'done' || this.phase === 'waiting') return;
    const asyncMethod = this.phase === 'new' && entryOf(host[BLUEPRINT], AsyncMethod, 'name');
    const parsing = parserDone(host.ownerDocument);
    this.phase = 'waiting';
    try {
      if (parsing) void parsing.then(() => this.#updateIn('new', host));
      else if (asyncMethod) this.#load(host, asyncMethod);
      else this.#setUp(host);
    } catch (error) {
      this.fail(error);
    }
  }

  #load(host: SetUpHost, method: string): void {
    const { signal } = host;
    const work: unknown = Reflect.get(host, method).call(host);
    Promise.resolve(work).then(
      () => this.#updateIn('loaded', host),
      (error: unknown) => {
        if (!isCutOff(error, signal)) return this.fail(error);
        // The element has left the page, and loads again when it is back.
        this.#reach('new');
        this.resume(host);
      },
    );
  }

  #setUp(host: SetUpHost): void {
    setUp(host);
    const work = host.afterComponentRender();
    if (!work) return this.#finish(host);
    Promise.resolve(work).then(
      () => this.#finish(host),
      (error: unknown) => this.fail(error),
    );
  }

  #updateIn(phase: SetUp['phase'], host: Host): void {
    this.#reach(phase);
    host.requestUpdate();
  }

  /** Takes the next step of the set-up, unless the element is out of the page or a pending update is going to take it. */
  resume(host: SetUpHost): void {
    queueMicrotask(() => {
      if (host.isConnected && host.hasUpdated && !host.isUpdatePending) this.advance(host);
    });
  }

  fail(error: unknown): void {
    report(error);
    this.reject(error);
  }

  /** Ends the wait for the set-up with an error that has been reported some other way. */
  reject(error: unknown): void {
    this.failure ??= { error };
    this.#reach(this.phase);
  }

  async wait(): Promise<void> {
    while (this.phase !== 'done' && !this.failure) {
      await new Promise<void>((resolve) => {
        this.waiters ??= [];
        this.waiters.push(resolve);
      });
    }
    if (this.failure) throw this.failure.error;
  }

  #finish(host: Host): void {
    this.#reach('done');
    host[HOOKS].ready?.(host);
  }

  #reach(phase: SetUp['phase']): void {
    this.phase = phase;
    this.waiters?.splice(0).forEach((resolve) => resolve());
  }
}
