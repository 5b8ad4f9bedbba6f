import type { Host } from '../../core/kernel/host.js';
import { watchFrame } from '../../shared/frame.js';
import { getApp } from '../app/app.js';
import type { Cause } from '../app/details.js';
import { isLooping } from '../app/loops.js';
import { expectDeparture, finishDepartures } from '../app/owners.js';
import { commit, markChanged, queueSubscribers } from '../app/queue.js';
import { hostOf, makeUpId, scopeSuffixOf } from '../app/scope.js';
import { VALUE_ATTRIBUTE } from '../app/target.js';
import { changeState, claimGroup, forceExit, register, unregister } from '../app/transitions.js';
import type { StateDetail, StateOwner } from '../app/types.js';
import { Announcer } from './announcer.js';
import { showCustomState } from '../../shared/internals.js';
import { replayCommands } from './commands.js';
import { invokersOf } from './invokers.js';
import { labelOf } from './label.js';
import { showLeaving } from './leaving.js';
import { Level } from './levels.js';
import { warnOfSharedName } from './shared-name.js';
import { showValue } from './value-attribute.js';

/**
 * Whether the state is on. Only the store makes it `entered`, and takes it back from there.
 *
 * - `exited` becomes `requested` when the element is entered outside the page, and `entered` when the store says so.
 * - `requested` already shows as entered. When the element is registered, the store grants or refuses the request.
 * - `entered` becomes `exited` when the store says so, as it does when the element is unregistered.
 */
type Status = 'exited' | 'requested' | 'entered';

/**
 * Ties one element to the app store. An element has a link only once it has an id or a label, or its state is used.
 * Beside its `Status`, the link is in one of four places, and goes round them in this order:
 *
 * | Place      | In the page | `name` | It gets there                                                     |
 * | ---------- | ----------- | ------ | ----------------------------------------------------------------- |
 * | Outside    | no          | no     | At first, and by `depart`                                         |
 * | Unnamed    | yes         | no     | By `connect`. It stays until it has an id or its state is used    |
 * | Registered | yes         | yes    | By `sync`, which also follows a change of name                    |
 * | Departing  | no          | yes    | By `disconnect`. A `connect` in the same task makes that a move   |
 */
export class StateLink implements StateOwner {
  readonly element: Host;
  /** The name that the store knows it by. The store sets and clears it. */
  name?: string;
  /** The state's value. While the state is exited, it is the text of `state-value`, which the next enter takes. */
  value?: string;
  level?: Level;
  #status: Status = 'exited';
  #isInPage = false;
  /** Made on the first change, which most elements never have. */
  #announcer?: Announcer;
  /** Stands in for the id of an element that has none. */
  #madeUpId?: string;
  #refreshInvokers?: () => void;
  #stopWatchingFrame?: () => void;

  constructor(element: Host) {
    this.element = element;
    replayCommands(element);
  }

  /** What the element shows. */
  get entered(): boolean {
    return this.#status !== 'exited';
  }

  /** The state's name, made up if the element has no id. An element in the page is registered from here on. */
  use(): string {
    this.#ensureId();
    if (!this.name) this.sync(true);
    return this.#wantedName()!;
  }

  connect(): void {
    getApp().leavers.delete(this);
    this.#isInPage = true;
    this.#stopWatchingFrame = watchFrame(this.element, () => this.disconnect());
    this.#announcer?.resume();
    this.sync();
    this.#syncWhenHostIsDefined();
  }

  disconnect(): void {
    this.#isInPage = false;
    this.#stopWatchingFrame?.();
    showLeaving(this.element, false);
    if (this.name) expectDeparture(this);
  }

  depart(): void {
    getApp().leavers.delete(this);
    this.level?.drop();
    if (this.name) unregister(this, 'removed');
  }

  /** Registers the element under the name that it now has. If another element has that name, it waits a microtask unless told `now`. */
  sync(now?: boolean): void {
    if (!this.#isInPage) return;
    if (this.entered || this.name) this.#ensureId();
    const name = this.#wantedName();
    if (name && name !== this.name) {
      finishDepartures(name);
      // A swap inserts the new element before it removes the old one.
      const mayBeSwap = !this.name && getApp().owners.has(name);
      if (mayBeSwap && !now) return queueMicrotask(() => this.sync(true));
      this.#registerAs(name);
    }
    const refreshFormerInvokers = this.#refreshInvokers;
    this.#refreshInvokers = invokersOf(this.element);
    refreshFormerInvokers?.();
    // An element with no name has nothing from the store to show, and may have just been given the attribute.
    if (this.name) this.#show(this.#status === 'entered' ? 'entered' : 'exited');
    else this.#refreshInvokers();
  }

  /** Enters or exits, and returns whether it is then entered. Outside the page, entering is only a request. */
  set(on: boolean, cause: Cause): boolean {
    if (this.#isInPage) {
      // Exiting a state that was never used must not make up a name for it.
      const concernsStore = on || this.entered || !!this.name;
      if (concernsStore) changeState(this.use(), on, cause);
      // After a refusal, this undoes a change to the attributes.
      if (this.element.hasAttribute('entered') !== this.entered) this.#show(this.#status);
      else showValue(this.element, this.value);
      return this.entered;
    }
    const value = on ? (cause.value ?? this.value) : undefined;
    if (on !== this.entered || (on && value !== this.value)) {
      this.depart();
      this.value = value;
      this.#show(on ? 'requested' : 'exited');
    }
    return this.entered;
  }

  /** Follows a change of `state-value`. */
  readValue(): void {
    const read = (): string | null => this.element.getAttribute(VALUE_ATTRIBUTE);
    const value = read();
    if (value === (this.value ?? null)) return;
    if (this.#status !== 'entered') {
      this.value = value ?? undefined;
    } else if (value !== null) {
      this.set(true, { reason: 'attribute', value });
    } else {
      // A morph may be about to remove `entered` too, and the state must not enter once more before that.
      queueMicrotask(() => {
        if (this.entered && read() === null) this.set(true, { reason: 'attribute', value });
      });
    }
  }

  /** Moves an entered state to the element's new group, or exits it if that group's state refuses to. */
  regroup(): void {
    const { name } = this;
    if (!name || !this.entered) return;
    commit(() => {
      if (!claimGroup(name, undefined, queueSubscribers)) forceExit(name, { reason: 'group' });
    });
  }

  addLevel(): void {
    this.use();
    if (!this.name || isLooping(this.name)) return;
    this.level ??= new Level(this);
    this.level.add();
  }

  allows(on: boolean, detail: StateDetail): boolean {
    return this.element.dispatchEvent(
      new CustomEvent(on ? 'beforeenter' : 'beforeexit', { detail, cancelable: true }),
    );
  }

  follow(on: boolean, detail: StateDetail): void {
    const wasOn = this.#status === 'entered';
    if (on === wasOn) return;
    DEV: if (on) warnOfSharedName(this.element, detail.name, true);
    this.value = on ? detail.value : undefined;
    this.#show(on ? 'entered' : 'exited');
    if (on) this.level?.cancelRemoval();
    showLeaving(this.element, !on && this.#isInPage);
    this.#announcer ??= new Announcer(this.element, () => this.#isInPage);
    this.#announcer.add(on ? 'enter' : 'exit', detail);
  }

  #registerAs(name: string): void {
    const { entered: wantsToEnter, value } = this;
    const isRename = !!this.name;
    DEV: warnOfSharedName(this.element, name, false);
    if (isRename) unregister(this, 'renamed');
    if (isRename && this.level) markChanged('levels');
    register(this, name, wantsToEnter, { reason: isRename ? 'renamed' : 'attribute', value });
  }

  /** A server may write a shadow root whose host is defined later. Only then is it known whether the host is a scope. */
  #syncWhenHostIsDefined(): void {
    const host = hostOf(this.element);
    if (!host?.localName.includes('-') || host.matches(':defined')) return;
    // The promise must not keep the element alive, since the definition may never come.
    const link = new WeakRef(this);
    void customElements.whenDefined(host.localName).then(() => link.deref()?.sync());
  }

  #ensureId(): void {
    if (!this.element.getAttribute('id')) this.#madeUpId ??= makeUpId();
  }

  #wantedName(): string | undefined {
    const id = this.element.getAttribute('id') || this.#madeUpId;
    return id && `${labelOf(this.element)}-${id}${scopeSuffixOf(this.element)}`;
  }

  /** Sets the status, and shows it in the attributes, the custom state, the template and the buttons. */
  #show(status: Status): void {
    const { element, entered: wasEntered } = this;
    this.#status = status;
    const { entered } = this;
    // A constructor may not add an attribute, so that waits for the connect.
    if (this.#isInPage || !entered) {
      showValue(element, this.value);
      element.toggleAttribute('entered', entered);
    }
    if (entered !== wasEntered) {
      showCustomState(element, 'entered', entered);
      element.requestUpdate('entered', wasEntered);
    }
    this.#refreshInvokers?.();
  }
}
