import type { PropertyValues } from 'lit';
import { isServer } from '../../shared/environment.js';
import { watchFrame } from '../../shared/frame.js';
import { awaitsHydration, onHydration } from '../../shared/hydration.js';
import { yieldMember } from '../../shared/yield-member.js';
import { entryOf } from '../kernel/blueprint.js';
import type { Connector } from '../kernel/connectors.js';
import { BLUEPRINT, HOOKS, READY, STAGE, TRACE, type Host, type Table } from '../kernel/host.js';
import { createLayer } from '../kernel/layer.js';
import { connect, RUNS_HOOKS } from '../kernel/life.js';
import type { Emitter } from './emits.js';
import { SetUp } from './set-up.js';

/** An element is normally active whenever it is in the page. `@mediaQuery` puts a function here to decide that instead. */
export const Activator: Table<Connector> = {};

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
const CLEAN_UP = Symbol();

/** What an element has to end when it leaves the page. */
interface CleanUp {
  abort?: AbortController;
  stopActivator?: () => void;
  stopWatchingFrame?: () => void;
}

function cleanUpOf(host: { [CLEAN_UP]?: CleanUp }): CleanUp {
  host[CLEAN_UP] ??= {};
  return host[CLEAN_UP];
}

function start(host: Host, setUp?: SetUp): void {
  const fault = connect(host);
  if (fault) setUp?.reject(fault);
}

function activate(host: Host & { [CLEAN_UP]?: CleanUp }): void {
  if (isServer) return;
  const activator = entryOf(host[BLUEPRINT], Activator, 'activator');
  host[TRACE]?.('connected');
  if (activator) cleanUpOf(host).stopActivator = activator(host);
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
      #isAway = false;
      declare [CLEAN_UP]?: CleanUp;

      get signal(): AbortSignal {
        const cleanUp = cleanUpOf(this);
        cleanUp.abort ??= new AbortController();
        if (this.#isAway) cleanUp.abort.abort();
        return cleanUp.abort.signal;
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
        const isReturning = this.#isAway;
        const isDeferred = awaitsHydration(this);
        this.#isAway = false;
        if (isReturning && this[CLEAN_UP]) this[CLEAN_UP] = undefined;
        if (!isDeferred) start(this, this.#setUp);
        super.connectedCallback();
        if (isDeferred) {
          onHydration(this, () => {
            start(this, this.#setUp);
            activate(this);
          });
        } else {
          activate(this);
        }
        if (isReturning) this.#setUp?.resume(this);
        const stopWatchingFrame = watchFrame(this, () => this.#leave());
        if (stopWatchingFrame) cleanUpOf(this).stopWatchingFrame = stopWatchingFrame;
      }

      override disconnectedCallback(): void {
        this.#leave();
      }

      /** Cleans up, only once: an element may be taken out of a frame that has already gone. */
      #leave(): void {
        if (this.#isAway) return;
        this.#isAway = true;
        this[CLEAN_UP]?.stopWatchingFrame?.();
        this[HOOKS].activate?.(this, false);
        this[CLEAN_UP]?.stopActivator?.();
        this[CLEAN_UP]?.abort?.abort();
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
        const wasReady = this[STAGE] === READY;
        try {
          super.performUpdate();
        } catch (error) {
          if (pending?.phase !== 'done') pending?.reject(error);
          throw error;
        }
        // For an update that `shouldUpdate` refused.
        if (!this.isUpdatePending) this[HOOKS].rendered?.(this);
        if (wasReady) this[HOOKS].react?.(this);
        if (pending && this.hasUpdated && !this.#isAway) {
          pending.advance(this);
          if (pending.phase === 'done' && !pending.failure) this.#setUp = undefined;
        }
      }
    },
);
