import type { ReactiveController } from 'lit';
import { awaitsControl, controlOf } from '../../shared/control.js';
import { pageMember } from '../../shared/dom.js';
import { isServer } from '../../shared/environment.js';
import { nameOf, toText } from '../../shared/messages.js';
import { warnOfUnknownKeys } from '../../shared/spelling.js';
import type { ControllerHost } from '../host.js';
import { isFieldKey, isFreeKey, stepFrom, stepOf, type Orientation } from './keys.js';
import { Marks, pointAt } from './marks.js';
import { canFocus, hasFocus, isAriaDisabled } from './reach.js';
import { Typeahead } from './typeahead.js';

/** The options of `RovingController`. */
export interface RovingOptions {
  /** Gives the items in their order, the disabled and hidden ones too. They may be children, slotted, or in the template. */
  items(): Iterable<HTMLElement>;
  /** Which arrow keys move, or a function that says so. By default `'vertical'`. */
  orientation?: Orientation | (() => Orientation);
  /** Whether letters lead to the item that starts with them. By default they do. */
  typeahead?: boolean;
  /** Lets the keys stop at `aria-disabled` items, as in a menu. By default they are skipped. */
  reachDisabled?: boolean;
  /** Gives the item at which Tab enters the list, in place of the last focused one. With `false`, Tab passes the list by. */
  tabStop?: false | (() => HTMLElement | undefined);
  /** Gives a text field that keeps the focus. Its arrows then move `aria-selected` and `aria-activedescendant`. */
  field?(): HTMLElement | null | undefined;
  /** Called after a key has moved to an item. */
  onMove?(item: HTMLElement): void;
  /** Called whenever the items or their attributes may have changed. It is the place to give them their roles. */
  onItems?(items: HTMLElement[]): void;
}

const OPTION_KEYS = {
  items: true,
  orientation: true,
  typeahead: true,
  reachDisabled: true,
  tabStop: true,
  field: true,
  onMove: true,
  onItems: true,
} satisfies Record<keyof RovingOptions, true>;

const EVERY_CHANGE = { subtree: true, childList: true, attributes: true };

/**
 * Gives a list one tab stop, and moves through it with the arrows, Home, End and the first letters.
 *
 * @example
 * ```html
 * <tool-bar role="toolbar"><button>Bold</button><button>Italic</button></tool-bar>
 * ```
 *
 * ```ts
 * import { Component, tag } from 'lamella';
 * import { RovingController } from 'lamella/controllers';
 *
 * @tag('tool-bar')
 * export class ToolBar extends Component {
 *   roving = new RovingController(this, {
 *     items: () => this.querySelectorAll('button'),
 *     orientation: 'horizontal',
 *   });
 * }
 * ```
 */
export class RovingController implements ReactiveController {
  readonly #host: ControllerHost;
  readonly #options: RovingOptions;
  readonly #typeahead = new Typeahead();
  readonly #marks: Marks;
  #current: HTMLElement | undefined;
  /** Whether a key is moving the focus. Any other move ends the word that is being typed. */
  #isMoving = false;
  #hasRendered = false;
  #observer: MutationObserver | undefined;
  #connection: AbortController | undefined;

  constructor(host: ControllerHost, options: RovingOptions) {
    if (typeof options?.items !== 'function') {
      throw new TypeError(
        `${nameOf(host)} RovingController: wanted "items" to be a function that gives them, got ${toText(options?.items)}.`,
      );
    }
    DEV: warnOfUnknownKeys('RovingController', options, OPTION_KEYS);
    this.#host = host;
    this.#options = options;
    this.#marks = new Marks(options.field ? 'aria-selected' : 'tabindex');
    host.addController(this);
  }

  /** The item that last had the focus, or with a `field` the active one. Setting it does not move the focus. */
  get current(): HTMLElement | undefined {
    return this.#current;
  }

  set current(item: HTMLElement | undefined) {
    this.#current = item;
    this.refresh();
  }

  /** Whether the keys stop at the item: it is not disabled or hidden. */
  canReach(item: HTMLElement): boolean {
    return (this.#options.reachDisabled || !isAriaDisabled(item)) && canFocus(item, this.#host);
  }

  /** Looks at the items again, now. It happens by itself after each update, and soon after a change to their markup. */
  refresh(): void {
    if (!this.#connection || !this.#hasRendered) return;
    const items = [...this.#options.items()];
    if (!items.includes(this.#current!)) this.#current = undefined;
    this.#options.onItems?.(items);
    if (this.#options.field) this.#markActive(items);
    else this.#markTabStop(items);
    // Watching afresh drops the records of what was just written, so a callback that always writes is no endless loop.
    this.#observe(items);
    const now = [...this.#options.items()];
    const hasChanged = now.length !== items.length || now.some((item, index) => item !== items[index]);
    if (hasChanged) queueMicrotask(this.#refresh);
  }

  hostConnected(): void {
    if (isServer) return;
    const host = this.#host;
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    host.addEventListener('keydown', (event) => this.#onKeydown(event), { signal });
    // A slot's change, and a move of the focus within the template, are not heard outside it.
    const roots = new Set([host, host.renderRoot ?? host]);
    for (const root of roots) root.addEventListener('slotchange', this.#refresh, { signal });
    if (!this.#options.field) {
      for (const root of roots) {
        root.addEventListener('focusin', (event) => this.#onFocusin(event), { signal });
      }
    }
    if (this.#hasTabStop()) {
      host.addEventListener('focusout', () => queueMicrotask(this.#refresh), { signal });
      const listenOnPage = pageMember(host.ownerDocument, 'addEventListener');
      listenOnPage('keydown', this.#onPageKeydown, { signal, capture: true });
    }
    if (this.#hasRendered) queueMicrotask(this.#refresh);
  }

  hostUpdated(): void {
    this.#hasRendered = true;
    this.refresh();
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    this.#observer?.disconnect();
    // A move disconnects the host too, so wait to see whether it comes back.
    queueMicrotask(() => {
      if (!this.#connection) this.#marks.set([]);
    });
  }

  readonly #refresh = (): void => this.refresh();

  /** Nothing reports a rule that hides an item, so the tab stop is checked when Tab is pressed. With Shift, WebKitGTK gives it no `key`. */
  readonly #onPageKeydown = (event: Event): void => {
    const { key, keyCode } = event as KeyboardEvent;
    if (key === 'Tab' || keyCode === 9) this.refresh();
  };

  #hasTabStop(): boolean {
    return !this.#options.field && this.#options.tabStop !== false;
  }

  /** Watches the host, its template, and what a wrapper passes on through a slot among its children. */
  #observe(items: HTMLElement[]): void {
    const host = this.#host;
    // A callback may have removed the host.
    if (!this.#connection) return;
    this.#observer ??= new MutationObserver(this.#refresh);
    this.#observer.disconnect();
    const slotted = [...host.querySelectorAll('slot')].flatMap((slot) =>
      slot.assignedElements({ flatten: true }),
    );
    for (const node of [host, host.renderRoot ?? host, ...slotted]) {
      this.#observer.observe(node, EVERY_CHANGE);
    }
    for (const item of items) awaitsControl(item, this.#refresh);
  }

  #markTabStop(items: HTMLElement[]): void {
    const { tabStop } = this.#options;
    const current = this.#current;
    // While the focus is in the list the stop is the focused item, so that Tab leaves the list from any item.
    const focused = current && hasFocus(current) ? current : undefined;
    const choices = tabStop === false ? [] : [focused, tabStop?.(), current, ...items];
    const stop = choices.find((item) => item && this.canReach(item));
    this.#marks.set(items.map((item) => [controlOf(item), item === stop ? '0' : '-1']));
  }

  #markActive(items: HTMLElement[]): void {
    const field = this.#options.field?.();
    this.#marks.set(items.map((item) => [item, String(item === this.#current)]));
    if (field) pointAt(field, this.#current);
  }

  #itemOf(event: Event, items: HTMLElement[]): HTMLElement | undefined {
    const all = new Set<unknown>(items);
    return event.composedPath().find((node) => all.has(node)) as HTMLElement | undefined;
  }

  #onFocusin(event: Event): void {
    const item = this.#itemOf(event, [...this.#options.items()]);
    if (!item) return;
    if (!this.#isMoving) this.#typeahead.reset();
    this.#current = item;
    if (this.#hasTabStop()) this.refresh();
  }

  #onKeydown(event: KeyboardEvent): void {
    if (!isFreeKey(event)) return;
    const items = [...this.#options.items()];
    const next = this.#options.field ? this.#nextFromField(event, items) : this.#nextFromItem(event, items);
    if (!next) return;
    event.preventDefault();
    if (this.#options.field) {
      this.current = next;
    } else {
      this.#isMoving = true;
      controlOf(next).focus({ preventScroll: true });
      this.#isMoving = false;
    }
    next.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    this.#options.onMove?.(next);
  }

  /** Home, End and the letters stay the field's. */
  #nextFromField(event: KeyboardEvent, items: HTMLElement[]): HTMLElement | undefined {
    const isInField = event.composedPath().includes(this.#options.field!()!);
    return isInField && event.key.startsWith('Arrow') ? this.#step(event, items, this.#current) : undefined;
  }

  #nextFromItem(event: KeyboardEvent, items: HTMLElement[]): HTMLElement | undefined {
    const item = this.#itemOf(event, items);
    const isOnHost = event.composedPath()[0] === this.#host;
    if ((!item && !isOnHost) || isFieldKey(event)) return undefined;
    if (this.#options.typeahead !== false && this.#typeahead.takes(event)) {
      // Cancelled even if no item matches. Otherwise a space within the word would press the focused item.
      event.preventDefault();
      return this.#typeahead.find(items.filter(this.canReach, this), item, event);
    }
    if (!/^(Shift|AltGraph|CapsLock|Dead)$/.test(event.key)) this.#typeahead.reset();
    return this.#step(event, items, item);
  }

  #step(
    { key }: KeyboardEvent,
    items: HTMLElement[],
    from: HTMLElement | undefined,
  ): HTMLElement | undefined {
    const { orientation = 'vertical' } = this.#options;
    const step = stepOf(key, typeof orientation === 'function' ? orientation() : orientation, this.#host);
    return step && stepFrom(items, from, step, (item) => this.canReach(item));
  }
}
