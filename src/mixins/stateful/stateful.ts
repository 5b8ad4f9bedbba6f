import { createLayer } from '../../core/layer.js';
import { LocalState } from '../../core/local-state.js';
import { getApp } from '../../store/app/app.js';
import { commitSoon, touch } from '../../store/app/queue.js';
import type { StatefulApi, StatefulStatics } from './api.js';
import { StateLink } from './link.js';

/** For each class that has needed it, how many times its constructors assign `this.state`. */
const labelCounts = new WeakMap<object, number>();

/**
 * Makes an element a named state in the app store, which is entered and exited. It is part of
 * `Component`, and works on a bare `LitElement` too.
 *
 * @example class Panel extends Stateful(LitElement) { static stateLabel = 'Panel'; }
 */
export const Stateful = createLayer<StatefulApi, StatefulStatics>(
  (Base) =>
    class Layer extends (Base as typeof Base &
      (new () => { get state(): unknown; set state(value: unknown) })) {
      declare static stateLabel?: string;
      #link?: StateLink;
      #connected = false;
      #labels?: unknown[];
      #internals?: ElementInternals;
      #internalsTaken = false;

      static override get observedAttributes(): string[] {
        if (getApp().watchers.size) {
          touch('registeredComponents');
          commitSoon();
        }
        return [...super.observedAttributes, 'id', 'entered', 'state-group', 'style'];
      }

      override get state(): unknown {
        return super.state;
      }

      override set state(label: unknown) {
        super.state = label;
        if (!this.hasUpdated) (this.#labels ??= []).push(label);
      }

      get entered(): boolean {
        return this.#link?.entered ?? this.hasAttribute('entered');
      }

      set entered(value: unknown) {
        // React hands `entered=""` over as it is.
        this.toggleState(value === '' || !!value);
      }

      get stateName(): string {
        return this.#getLink().use();
      }

      // React and Vue assign any attribute whose name is `in` the element.
      set stateName(_ignored: string) {}

      get stateGroup(): string | null {
        return this.getAttribute('state-group');
      }

      set stateGroup(group: string | null) {
        if (group) this.setAttribute('state-group', group);
        else this.removeAttribute('state-group');
      }

      enterState(reason?: string): boolean {
        return this.toggleState(true, reason);
      }

      exitState(reason?: string): boolean {
        return this.toggleState(false, reason);
      }

      toggleState(force?: unknown, reason?: unknown): boolean {
        // As an event handler, any of the three is called with an event.
        const on = typeof force === 'boolean' ? force : !this.entered;
        return this.#getLink().set(on, typeof reason === 'string' ? reason : undefined);
      }

      addLevel(): void {
        this.#getLink().addLevel();
      }

      removeLevel(delayMs?: number): void {
        this.#link?.level?.remove(delayMs);
      }

      /** `:state(entered)` needs the internals too, so the class's one call gets the same object. */
      override attachInternals(): ElementInternals {
        const internals = (!this.#internalsTaken && this.#internals) || super.attachInternals();
        this.#internalsTaken = true;
        return (this.#internals = internals);
      }

      override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
        super.attributeChangedCallback(name, old, text);
        if (name === 'style') this.#link?.level?.draw();
        else if (name === 'state-group') this.#link?.regroup();
        else if (name === 'id') this.#getLink().sync();
        else if (name === 'entered') {
          const link = this.#getLink();
          if (this.hasAttribute(name) !== link.entered) link.set(!link.entered, 'attribute');
        }
      }

      override connectedCallback(): void {
        // Set before the upgrade, or as a class field. A Lit property of that name is the class's own affair.
        if (Object.hasOwn(this, 'entered')) {
          const { entered } = this;
          delete (this as Partial<Layer>).entered;
          if (entered !== undefined) this.entered = entered;
        }
        super.connectedCallback();
        if ((this.constructor as typeof Layer).stateLabel) this.#getLink();
        this.#connected = true;
        this.#link?.connect();
      }

      override disconnectedCallback(): void {
        this.#connected = false;
        this.#link?.disconnect();
        super.disconnectedCallback();
      }

      #getLink(): StateLink {
        if (!this.#link) {
          this.#link = new StateLink(this, {
            label: () => this.#label(),
            customStates: () => {
              try {
                return (this.#internals ??= super.attachInternals()).states;
              } catch {
                // The class has disabled its internals, and `[entered]` is still there to style.
              }
            },
            render: () => this.hasUpdated || (this.renderRoot && this.performUpdate()),
          });
          if (this.#connected) this.#link.connect();
        }
        return this.#link;
      }

      /**
       * Only what a constructor assigns to `state` is a label; React assigns `state="open"` right after
       * it. Nothing marks the end of the constructors, so a spare instance shows how many they make.
       */
      #label(): string {
        const Class = this.constructor as typeof Layer;
        if (this.#labels && !labelCounts.has(Class)) {
          labelCounts.set(Class, this.#labels.length);
          labelCounts.set(Class, new Class().#labels?.length ?? 0);
        }
        return (this.#labels?.[labelCounts.get(Class)! - 1] as string) || Class.stateLabel || 'UI';
      }
    },
  { requires: [LocalState] },
);
