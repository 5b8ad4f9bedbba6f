import { trace, type Host } from '../../core/hooks.js';
import { depth, invoke } from '../../shared/guard.js';
import { nameOf } from '../../shared/messages.js';
import { getApp } from '../../store/app/app.js';
import { commit, touch } from '../../store/app/queue.js';
import {
  changeState,
  claimGroup,
  dropLeavers,
  forceExit,
  isLooping,
  register,
  unregister,
} from '../../store/app/transitions.js';
import type { StateDetail, StateOwner } from '../../store/app/types.js';
import { showCustomState } from './internals.js';
import { refreshInvokers } from './invokers.js';
import { labelOf } from './label.js';
import { Level } from './levels.js';

/** Ties one element to the app store. An element has one only once it has an id or its state is used. */
export class StateLink implements StateOwner {
  name?: string;
  leaving = false;
  /** What the element shows. While it is out of the store, also what it will ask for on arrival. */
  entered = false;
  level?: Level;
  #connected = false;
  /** Whether the hook and the event last told of an entry. */
  #announced = false;
  #generated?: string;
  #timer?: number;

  constructor(readonly element: Host) {}

  /** The state's name, made up if the element has no id. From here on the store knows it. */
  use(): string {
    if (!this.element.getAttribute('id')) this.#generated ??= `~${++getApp().generated}`;
    if (!this.name) this.sync(true);
    return this.#wantedName()!;
  }

  connect(): void {
    clearTimeout(this.#timer);
    this.#connected = true;
    this.leaving = false;
    this.sync();
  }

  disconnect(): void {
    this.#connected = false;
    // A move is a removal and an insertion, so only the end of the task tells them apart.
    if ((this.leaving = !!this.name)) this.#timer = setTimeout(() => this.depart());
  }

  depart(): void {
    clearTimeout(this.#timer);
    this.leaving = false;
    this.level?.drop();
    if (this.name) unregister(this, 'removed');
  }

  /** Registers the element under the name that it now has. */
  sync(now?: boolean): void {
    if (!this.#connected) return;
    const { entered, name: old } = this;
    if (!this.element.getAttribute('id') && (entered || old)) this.#generated ??= `~${++getApp().generated}`;
    const name = this.#wantedName();
    if (name && name !== old) {
      dropLeavers(name);
      if (getApp().owners.has(name)) {
        // A swap inserts the new element before it removes the old one.
        if (!now && !old) return queueMicrotask(() => this.sync(true));
        DEV: console.warn(
          `${nameOf(this.element)} has the state name "${name}" of another element. Give each its own id.`,
        );
      }
      if (old) unregister(this, 'renamed');
      if (old && this.level) touch('levels');
      register(this, name, entered, old ? 'renamed' : 'attribute');
    }
    this.#show(this.#announced);
  }

  /** Enters or exits. Out of the page, it only notes what to do on arrival. */
  set(on: boolean, reason?: string): boolean {
    if (this.#connected) {
      if (on || this.entered || this.name) changeState(this.use(), on, reason);
      // After a refusal, this undoes a change to the attribute.
      if (this.element.hasAttribute('entered') !== this.entered) this.#show(this.entered);
    } else if (on !== this.entered) {
      this.depart();
      this.#show(on);
    }
    return this.entered;
  }

  /** Moves an entered state to the element's new group, or exits it if that group's state refuses to. */
  regroup(): void {
    const { name } = this;
    if (name && this.entered) commit(() => claimGroup(name) || forceExit(name, 'group'));
  }

  addLevel(): void {
    this.use();
    if (this.name && !isLooping(this.name)) (this.level ??= new Level(this)).add();
  }

  allows(on: boolean, detail: StateDetail): boolean {
    return this.element.dispatchEvent(
      new CustomEvent(on ? 'beforeenter' : 'beforeexit', { detail, cancelable: true }),
    );
  }

  follow(on: boolean, detail: StateDetail): void {
    if (on === this.#announced) return;
    const { element } = this;
    const type = on ? 'enter' : 'exit';
    const from = depth;
    this.#show((this.#announced = on));
    if (on) this.level?.keep();
    getApp().queue.push(() => {
      // So that the hook finds the template.
      if (!element.hasUpdated) element['performUpdate']();
      element[trace]?.(type, detail.name, detail.reason);
      invoke(element, type, [detail], from);
      element.dispatchEvent(new CustomEvent(type, { detail }));
    });
  }

  #wantedName(): string | undefined {
    const id = this.element.getAttribute('id') || this.#generated;
    return id && `${labelOf(this.element)}-${id}`;
  }

  #show(on: boolean): void {
    const { element, entered } = this;
    this.entered = on;
    // A constructor may not add an attribute, so that waits for the connect.
    if (this.#connected || !on) element.toggleAttribute('entered', on);
    if (on !== entered) {
      showCustomState(element, on);
      element.requestUpdate('entered', entered);
    }
    refreshInvokers(element);
  }
}
