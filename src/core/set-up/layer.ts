import type { PropertyValues } from 'lit';
import { isServer } from '../../shared/environment.js';
import { watchFrame } from '../../shared/frame.js';
import { awaitsHydration, onHydration } from '../../shared/hydration.js';
import { yieldMember } from '../../shared/yield-member.js';
import { entryOf } from '../kernel/blueprint.js';
import type { Connector } from '../kernel/connectors.js';
import { BLUEPRINT, HOOKS, READY, STAGE, TRACE, type Feature, type Host } from '../kernel/host.js';
import { createLayer } from '../kernel/layer.js';
import { connect, RUNS_HOOKS } from '../kernel/life.js';
import type { Emitter } from './emits.js';
import { SetUp } from './set-up.js';

/** Under `gate`, what takes over the choice of when a connected element is active. */
export const Gate: Feature<Connector> = () => {};

/** What every element has from the `Lifecycle` layer. */
export interface LifecycleApi extends Emitter {
  /** Aborts when the element leaves the page, and is a fresh signal after it returns. */
  readonly signal: AbortSignal;
  /** Runs once, when the children are there and the first render is done. It may be async. */
  afterComponentRender(): void;
  /** With `@renderAsync` or `asyncRendering`, the work that `afterComponentRender` waits for. */
  renderAsync(): unknown;
  /** Resolves after `afterComponentRender`, and rejects if set-up threw. */
  waitForInitialization(): Promise<void>;
}

// Unlike a field, a symbol costs only the elements that use it.
const STAY = Symbol();

/** What an element has to end when it leaves the page. */
interface Stay {
  abort?: AbortController;
  stopGate?: () => void;
  stopWatchingFrame?: () => void;
}

function stayOf(host: { [STAY]?: Stay }): Stay {
  host[STAY] ??= {};
  return host[STAY];
}

function start(host: Host, setUp?: SetUp): void {
  const fault = connect(host);
  if (fault) setUp?.reject(fault);
}

function activate(host: Host & { [STAY]?: Stay }): void {
  if (isServer) return;
  const gate = entryOf(host[BLUEPRINT], Gate, 'gate');
  host[TRACE]?.('connected');
  if (gate) stayOf(host).stopGate = gate(host);
  else host[HOOKS].activate?.(host, true);
}

/** Runs the hooks of the class's features from its own callbacks, which costs less than a controller, and the set-up once. */
export const Lifecycle = createLayer<LifecycleApi>(
  (Base) =>
    class extends Base {
      static [Symbol.metadata] = { __proto__: Base[Symbol.metadata], [RUNS_HOOKS]: true };

      /** Dropped once it has succeeded. */
      #setUp? = new SetUp();
      /** Whether it has been in the page and is not now. */
      #away = false;
      declare [STAY]?: Stay;

      get signal(): AbortSignal {
        const stay = stayOf(this);
        stay.abort ??= new AbortController();
        if (this.#away) stay.abort.abort();
        return stay.abort.signal;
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
        const deferred = awaitsHydration(this);
        this.#away = false;
        if (returning && this[STAY]) this[STAY] = undefined;
        if (!deferred) start(this, this.#setUp);
        super.connectedCallback();
        if (deferred) {
          onHydration(this, () => {
            start(this, this.#setUp);
            activate(this);
          });
        } else activate(this);
        if (returning) this.#setUp?.resume(this);
        const stopWatchingFrame = watchFrame(this, () => this.#leave());
        if (stopWatchingFrame) stayOf(this).stopWatchingFrame = stopWatchingFrame;
      }

      override disconnectedCallback(): void {
        this.#leave();
      }

      /** Ends the stay in the page, once: an element may be taken out of a frame that has already gone. */
      #leave(): void {
        if (this.#away) return;
        this.#away = true;
        this[STAY]?.stopWatchingFrame?.();
        this[HOOKS].activate?.(this, false);
        this[STAY]?.stopGate?.();
        this[STAY]?.abort?.abort();
        super.disconnectedCallback();
        this[TRACE]?.('disconnected');
      }

      protected override update(changed: PropertyValues): void {
        this[HOOKS].update?.(this);
        super.update(changed);
        this[HOOKS].rendered?.(this);
      }

      protected override performUpdate(): void {
        const pending = this.#setUp;
        const ready = this[STAGE] === READY;
        try {
          super.performUpdate();
        } catch (error) {
          if (pending?.phase !== 'done') pending?.reject(error);
          throw error;
        }
        // For an update that `shouldUpdate` refused.
        if (!this.isUpdatePending) this[HOOKS].rendered?.(this);
        if (ready) this[HOOKS].react?.(this);
        if (pending && this.hasUpdated && !this.#away) {
          pending.advance(this);
          if (pending.phase === 'done' && !pending.failure) this.#setUp = undefined;
        }
      }
    },
);
