import { yieldMember } from '../shared/yield-member.js';
import { Described } from './described.js';
import { activate, description, setUp, trace } from './hooks.js';
import { createLayer } from './layer.js';
import { SetUp } from './set-up.js';

/** What every element has from the `Lifecycle` layer. */
export interface LifecycleApi {
  /** Aborts when the element leaves the page, and is a fresh signal after it returns. */
  readonly signal: AbortSignal;
  /** Dispatches a bubbling, composed, cancelable `CustomEvent`. Returns whether it went uncancelled. */
  emit(name: string, detail?: unknown, init?: EventInit): boolean;
  /** Runs once, when the children are there and the first render is done. It may be async. */
  afterComponentRender(): void;
  /** With `@renderAsync` or `asyncRendering`, the work that `afterComponentRender` waits for. */
  renderAsync(): unknown;
  /** Resolves after `afterComponentRender`, and rejects if set-up threw. */
  waitForInitialization(): Promise<void>;
}

/** What an element has to end when it leaves the page. */
interface Stay {
  abort?: AbortController;
  stopConnectors?: (() => void)[];
  stopGate?: () => void;
}

/** Connects and disconnects what the class declared, and runs the set-up once. */
export const Lifecycle = createLayer<LifecycleApi>(
  (Base) =>
    class extends Base {
      /** Dropped once it has succeeded. */
      #setUp? = new SetUp();
      /** Whether it has been in the page and is not now. */
      #away = false;
      #stay?: Stay;

      get signal(): AbortSignal {
        const abort = ((this.#stay ??= {}).abort ??= new AbortController());
        if (this.#away) abort.abort();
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
        return this.#setUp?.wait();
      }

      override connectedCallback(): void {
        const returning = this.#away;
        const { gate } = this[description];
        this.#away = false;
        if (returning) this.#stay = undefined;
        else this.#setUp?.check(this);
        super.connectedCallback();
        this[trace]?.('connected');
        if (gate) (this.#stay ??= {}).stopGate = gate(this);
        else this[activate](true);
        if (returning && this.#setUp) this.requestUpdate();
      }

      override disconnectedCallback(): void {
        this.#away = true;
        // Most templated elements have nothing to end.
        if (this.#stay || this[description].bindings.size) {
          this[activate](false);
          this.#stay?.stopGate?.();
          this.#stay?.abort?.abort();
        }
        super.disconnectedCallback();
        this[trace]?.('disconnected');
      }

      override [activate](on: boolean): void {
        const { connectors } = this[description];
        if (!connectors.size) return;
        const stay = (this.#stay ??= {});
        stay.stopConnectors?.forEach((stop) => stop());
        stay.stopConnectors = on ? Array.from(connectors.values(), (start) => start(this)) : [];
      }

      override [setUp](): void {}

      protected override performUpdate(): void {
        const pending = this.#setUp;
        try {
          super.performUpdate();
        } catch (error) {
          if (pending?.phase !== 'done') pending?.reject(error);
          throw error;
        }
        if (pending && this.hasUpdated && !this.#away) {
          pending.advance(this);
          if (pending.phase === 'done' && !pending.failure) this.#setUp = undefined;
        }
      }
    },
  { requires: [Described] },
);
