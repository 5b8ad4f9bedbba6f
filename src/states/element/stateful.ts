import type { Host } from '../../core/kernel/host.js';
import { createLayer } from '../../core/kernel/layer.js';
import { LocalState } from '../../core/local-state/layer.js';
import { isServer } from '../../shared/environment.js';
import { awaitsHydration, onHydration } from '../../shared/hydration.js';
import { nameOf } from '../../shared/messages.js';
import { getApp } from '../app/app.js';
import { commitSoon, markChanged } from '../app/queue.js';
import { causeOf, togglesOn } from '../app/request.js';
import { VALUE, VALUE_ATTRIBUTE } from '../app/target.js';
import { keepStyle, WRITTEN } from '../../shared/own-style.js';
import type { StatefulApi, StatefulStatics } from './api.js';
import { handOutInternals } from '../../shared/internals.js';
import { watchPage } from './invokers.js';
import { noteLabel } from './label.js';
import { StateLink } from './link.js';
import { renderEnteredOnServer } from './server.js';
import { watchForDeadButtons, watchForOpen } from './mistakes.js';
import { hasValueAttribute } from './value-attribute.js';

// A private field would take memory on every element. This property is added only to those that use their state.
const LINK = Symbol();

function linkOf(element: Host & { [LINK]?: StateLink }): StateLink {
  if (!element[LINK]) {
    element[LINK] = new StateLink(element);
    // `isConnected` is already true during an upgrade. Only with a `renderRoot` has `connectedCallback` run.
    if (element.renderRoot && element.isConnected) element[LINK].connect();
  }
  return element[LINK];
}

/**
 * Makes an element a named state in the app store, which is entered and exited. It is part of
 * `Component`, and works on a bare `LitElement` too.
 *
 * @example
 * ```ts
 * import { html, Stateful, tag } from 'lamella';
 * import { LitElement } from 'lit';
 *
 * @tag('side-panel')
 * export class SidePanel extends Stateful(LitElement) {
 *   static stateLabel = 'Panel';
 *
 *   render() {
 *     return html`<slot ?hidden=${!this.entered}></slot>`;
 *   }
 * }
 * ```
 */
export const Stateful = createLayer<StatefulApi, StatefulStatics>(
  (Base) =>
    class Layer extends (Base as typeof Base &
      (new () => { get state(): unknown; set state(value: unknown) })) {
      declare static stateLabel?: string;
      declare [LINK]?: StateLink;

      static {
        if (isServer) renderEnteredOnServer(this);
      }

      static override get observedAttributes(): string[] {
        // The browser reads this when a class is defined, which is the moment to note its tag.
        watchPage();
        DEV: watchForDeadButtons();
        if (getApp().watchers.size) {
          markChanged('registeredComponents');
          commitSoon();
        }
        return [
          ...super.observedAttributes,
          'id',
          'entered',
          'state-group',
          VALUE_ATTRIBUTE,
          'style',
          WRITTEN,
        ];
      }

      override get state(): unknown {
        return super.state;
      }

      override set state(label: unknown) {
        super.state = label;
        noteLabel(this, label);
      }

      get entered(): boolean {
        return this[LINK]?.entered ?? this.hasAttribute('entered');
      }

      set entered(value: unknown) {
        // React assigns the `''` of `entered=""` to the property, where it must mean true.
        this.toggleState(value === '' || !!value);
      }

      get [VALUE](): string | undefined {
        return this[LINK]?.value;
      }

      get stateName(): string {
        return linkOf(this).use();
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

      enterState(reason?: string, value?: string): boolean {
        return this.toggleState(true, reason, value);
      }

      exitState(reason?: string, value?: string): boolean {
        return this.toggleState(false, reason, value);
      }

      /** `source` is not public. It is the button of a command, which may have been heard by another copy of Lamella. */
      toggleState(force?: unknown, reason?: unknown, value?: unknown, source?: HTMLElement): boolean {
        // This, `enterState` and `exitState` may be used as event handlers, and then get an event as an argument.
        const on = typeof force === 'boolean' ? force : togglesOn(this.entered, this[VALUE], value);
        return linkOf(this).set(
          on,
          causeOf(on, typeof reason === 'string' ? reason : undefined, value, source),
        );
      }

      addLevel(): void {
        linkOf(this).addLevel();
      }

      removeLevel(delayMs?: number): void {
        this[LINK]?.level?.remove(delayMs);
      }

      /** `:state(entered)` needs the internals too, so the class's one call gets the same object. */
      override attachInternals(): ElementInternals {
        return handOutInternals(this, () => super.attachInternals());
      }

      override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
        super.attributeChangedCallback(name, old, text);
        keepStyle(this, name, text);
        if (name === 'style') {
          this[LINK]?.level?.draw();
        } else if (name === 'state-group') {
          this[LINK]?.regroup();
        } else if (name === VALUE_ATTRIBUTE) {
          if (hasValueAttribute(this)) linkOf(this).readValue();
        } else if (name === 'id') {
          linkOf(this).sync();
        } else if (name === 'entered') {
          const link = linkOf(this);
          DEV: if (text?.trim().toLowerCase() === 'false') {
            console.warn(
              `${nameOf(this)} entered="false" is true: a boolean is the attribute's presence. Remove the attribute.`,
            );
          }
          if (this.hasAttribute(name) !== link.entered) link.set(!link.entered, { reason: 'attribute' });
        }
      }

      override connectedCallback(): void {
        // A value that was set before the upgrade, or as a class field, hides the accessor.
        if (Object.hasOwn(this, 'entered')) {
          const { entered } = this;
          delete (this as Partial<Layer>).entered;
          if (entered !== undefined) this.entered = entered;
        }
        DEV: if (Object.hasOwn(this, 'state')) {
          console.warn(
            `${nameOf(this)} has a class field "state", which hides the local state and sets no label. Use initialStates or static stateLabel.`,
          );
        }
        super.connectedCallback();
        if (isServer) return;
        DEV: watchForOpen(this);
        if ((this.constructor as typeof Layer).stateLabel) linkOf(this);
        if (awaitsHydration(this)) onHydration(this, () => this[LINK]?.connect());
        else this[LINK]?.connect();
      }

      override disconnectedCallback(): void {
        this[LINK]?.disconnect();
        super.disconnectedCallback();
      }
    },
  { requires: [LocalState] },
);
