import { nameOf, report } from '../shared/messages.js';
import { parserDone } from '../shared/parsing.js';
import { yieldMember } from '../shared/yield-member.js';
import { Described } from './described.js';
import { activate, description, setUp, trace } from './hooks.js';
import { createLayer } from './layer.js';

/** What every element has from the `Lifecycle` layer. */
export interface LifecycleApi {
  /** Aborts when the element leaves the page, and is a fresh signal after it returns. */
  readonly signal: AbortSignal;
  /** Dispatches a bubbling, composed, cancelable `CustomEvent`. Returns whether it went uncancelled. */
  emit(name: string, detail?: unknown, init?: EventInit): boolean;
  /** Runs once, when the children are there and the first render is done. */
  afterComponentRender(): void;
  /** With `@renderAsync` or `asyncRendering`, the work that `afterComponentRender` waits for. */
  renderAsync(): unknown;
  /** Resolves after `afterComponentRender`, and rejects if set-up threw. */
  waitForInitialization(): Promise<void>;
}

type Phase = 'new' | 'waiting' | 'loaded' | 'done';

/** Connects and disconnects what the class declared, and runs the set-up once. */
export const Lifecycle = createLayer<LifecycleApi>(
  (Base) =>
    class extends Base {
      #phase: Phase = 'new';
      #away = false;
      #abort?: AbortController;
      #stopGate?: () => void;
      #stops?: (() => void)[];
      #failure?: { error: unknown };
      #waiters?: (() => void)[];

      get signal(): AbortSignal {
        this.#abort ??= new AbortController();
        if (this.#away) this.#abort.abort();
        return this.#abort.signal;
      }

      set signal(value: unknown) {
        yieldMember(this, 'signal', value);
      }

      emit(name: string, detail?: unknown, init?: EventInit): boolean {
        return this.dispatchEvent(
          new CustomEvent(name, { bubbles: true, composed: true, cancelable: true, ...init, detail }),
        );
      }

      afterComponentRender(): void {}

      renderAsync(): void {}

      async waitForInitialization(): Promise<void> {
        if (this.#phase !== 'done' && !this.#failure) {
          await new Promise<void>((resolve) => (this.#waiters ??= []).push(resolve));
        }
        if (this.#failure) throw this.#failure.error;
      }

      override connectedCallback(): void {
        if (this.#away) this.#abort = undefined;
        else this.#check();
        this.#away = false;
        super.connectedCallback();
        this[trace]?.('connected');
        this.#stopGate = this[description].gate?.(this);
        if (!this.#stopGate) this[activate](true);
        if (this.#phase !== 'done') this.requestUpdate();
      }

      override disconnectedCallback(): void {
        this.#away = true;
        this.#stopGate?.();
        this[activate](false);
        this.#abort?.abort();
        super.disconnectedCallback();
        this[trace]?.('disconnected');
      }

      override [activate](on: boolean): void {
        const { connectors } = this[description];
        this.#stops?.forEach((stop) => stop());
        this.#stops =
          on && connectors.size ? Array.from(connectors.values(), (start) => start(this)) : undefined;
      }

      override [setUp](): void {}

      protected override performUpdate(): void {
        try {
          super.performUpdate();
        } catch (error) {
          if (this.#phase !== 'done') this.#finish({ error });
          throw error;
        }
        if (this.#phase !== 'done' && this.#phase !== 'waiting' && this.hasUpdated && !this.#away)
          this.#advance();
      }

      /** A sound class is checked once. A faulty one is reported for each element, which works as far as it can. */
      #check(): void {
        const { checks, cache } = this[description];
        if (cache.checked) return;
        for (const [member, check] of checks) {
          const fault = check(this);
          if (fault) this.#fail(new Error(`${nameOf(this)} ${member}: ${fault}`));
        }
        cache.checked = !this.#failure;
      }

      #advance(): void {
        const { asyncMethod } = this[description];
        const parsing = parserDone(this.ownerDocument);
        if (parsing) this.#waitFor(parsing, 'new');
        else if (asyncMethod && this.#phase === 'new') {
          this.#waitFor((async () => (this[asyncMethod as never] as () => unknown)())(), 'loaded');
        } else {
          this.#phase = 'done';
          try {
            this[setUp]();
            this.afterComponentRender();
            this.#finish();
          } catch (error) {
            this.#fail(error);
          }
        }
      }

      #waitFor(work: Promise<unknown>, next: Phase): void {
        this.#phase = 'waiting';
        work.then(
          () => {
            this.#phase = next;
            this.requestUpdate();
          },
          (error: unknown) => this.#fail(error),
        );
      }

      #fail(error: unknown): void {
        report(error);
        this.#finish({ error });
      }

      #finish(failure?: { error: unknown }): void {
        this.#failure ??= failure;
        this.#waiters?.splice(0).forEach((resolve) => resolve());
      }
    },
  { requires: [Described] },
);
