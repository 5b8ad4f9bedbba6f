import { yieldMember } from '../shared/yield-member.js';
import { Described } from './described.js';
import { activate, description, setUp, trace } from './hooks.js';
import { createLayer } from './layer.js';
import { Life } from './life.js';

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

/** Connects and disconnects what the class declared, and runs the set-up once. */
export const Lifecycle = createLayer<LifecycleApi>(
  (Base) =>
    class extends Base {
      readonly #life = new Life();

      get signal(): AbortSignal {
        const abort = (this.#life.abort ??= new AbortController());
        if (this.#life.away) abort.abort();
        return abort.signal;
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
        const life = this.#life;
        if (life.phase !== 'done' && !life.failure)
          await new Promise<void>((resolve) => (life.waiters ??= []).push(resolve));
        if (life.failure) throw life.failure[0];
      }

      override connectedCallback(): void {
        const life = this.#life;
        const returning = life.away;
        life.away = false;
        if (returning) life.abort = undefined;
        else life.check(this);
        super.connectedCallback();
        this[trace]?.('connected');
        life.stopGate = this[description].gate?.(this);
        if (!life.stopGate) this[activate](true);
        if (returning && life.phase !== 'done') this.requestUpdate();
      }

      override disconnectedCallback(): void {
        const life = this.#life;
        life.away = true;
        life.stopGate?.();
        this[activate](false);
        life.abort?.abort();
        super.disconnectedCallback();
        this[trace]?.('disconnected');
      }

      override [activate](on: boolean): void {
        const { connectors } = this[description];
        if (!connectors.size) return;
        this.#life.stops?.forEach((stop) => stop());
        this.#life.stops = on ? Array.from(connectors.values(), (start) => start(this)) : [];
      }

      override [setUp](): void {}

      protected override performUpdate(): void {
        const life = this.#life;
        try {
          super.performUpdate();
        } catch (error) {
          if (life.phase !== 'done') life.finish([error]);
          throw error;
        }
        life.advance(this);
      }
    },
  { requires: [Described] },
);
