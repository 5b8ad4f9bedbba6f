import { Component, prop, tag } from 'lamella';
import type { PropertyValues } from 'lit';
import { focusedIn } from '../shared/dom.js';
import { blockIfDisabled, hasOwnName, identify, keepFromSubmitting } from '../shared/buttons.js';
import { checkChoice } from '../shared/choices.js';
import { isServer } from '../shared/environment.js';
import { inlineArrows, isFreeKey, isRtl, isTab } from '../shared/keys.js';
import { type Attributes, ManagedAttributes } from '../shared/managed-attributes.js';
import { Items, opensSubmenu } from './items.js';
import { Openers } from './openers.js';
import { type Placement, PLACEMENTS } from './placement.js';
import { Position, prepareFallback } from './position.js';
import { Showing } from './showing.js';
import { isFromPopup, type Item, ownerOf } from './structure.js';
import { styles } from './styles.js';

/**
 * A menu of the `<button>` and `<a>` elements in it, which is open while the state `Menu-<id>` is entered.
 *
 * @example
 * <button commandfor="edit" command="--toggle">Edit</button>
 * <lm-menu id="edit"><button value="cut">Cut</button><button value="copy">Copy</button></lm-menu>
 *
 * @tagname lm-menu
 * @fires beforeenter - Before it opens. Cancelable.
 * @fires enter - After it opened.
 * @fires beforeexit - Before it closes. Cancelable.
 * @fires exit - When it starts to fade out. Its own reasons are `choose`, `escape`, `outside`, `blur` and `hidden`.
 */
@tag('lm-menu')
export class Menu extends Component {
  static stateLabel = 'Menu';
  static styles = styles;
  static options = {
    componentUIName: 'Menu',
    componentCategory: 'States',
    componentDescription: 'A list of actions that opens at a button.',
    nestedComponents: ['button', 'a', 'hr', 'lm-menu'],
    defaultTemplate:
      '<button type="button" value="first">First item</button><button type="button" value="second">Second item</button>',
    sortable: true,
  };

  declare $emits: {
    /** An item was chosen. Cancel it to keep the menu open. */
    choose: { value: string; item: HTMLButtonElement | HTMLAnchorElement };
  };

  /** The side of the button that it opens on, and the edge that it lines up with. It flips where there is no room. */
  @prop({ fieldType: 'Select', propertyArea: 'settings', selectOptions: [...PLACEMENTS] })
  accessor placement: Placement = 'bottom-start';

  readonly #items = new Items(this);
  readonly #attributes = new ManagedAttributes();
  readonly #position = new Position(this);
  #observer: MutationObserver | undefined;
  #openers: Openers | undefined;
  #showing: Showing | undefined;
  /** The button that last asked for the menu. */
  #pressed: HTMLElement | undefined;

  connectedCallback(): void {
    super.connectedCallback();
    if (isServer) return;
    const { signal } = this;
    const onChange = (): void => this.requestUpdate();
    this.#openers = Openers.join(
      { menu: this, onChange, onKeydown: (event) => this.#onButtonKeydown(event) },
      signal,
    );
    this.#observer ??= new MutationObserver(() => this.#sync());
    this.#observer.observe(this, { subtree: true, childList: true, attributes: true });
    this.addEventListener('command', this.#onCommand, { signal });
    this.addEventListener('keydown', this.#onKeydown, { signal });
    // Capturing, so that an item's own listener cannot stop it, and finds the focus back at the button.
    this.addEventListener('click', this.#onClick, { signal, capture: true });
    this.addEventListener('pointermove', this.#onPointermove, { signal });
    this.addEventListener('focusin', (event) => this.#items.onFocusin(event), { signal });
    this.addEventListener('toggle', this.#onToggle, { signal });
    prepareFallback();
    this.requestUpdate();
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    this.#openers = undefined;
    this.#close();
    this.#position.hide();
    // The buttons stay in the page, and open nothing now.
    this.#attributes.set([]);
  }

  enter({ reason }: { reason?: string }): void {
    if (reason !== 'command') this.#pressed = undefined;
    this.#openers?.forget();
    this.#sync();
  }

  exit(): void {
    this.#sync();
  }

  protected updated(changed: PropertyValues): void {
    super.updated(changed);
    if (changed.has('placement')) checkChoice(this, 'placement', this.placement, PLACEMENTS);
    this.#sync();
  }

  /** Writes every attribute afresh, and opens or closes the popover to match the state. */
  #sync(): void {
    if (!this.#openers || !this.isConnected) return;
    const buttons = this.#openers.of(this);
    const opens = this.entered && !this.#showing && !!this.ownerDocument.defaultView;
    if (opens) this.#showing = new Showing(this, this.#pressed?.isConnected ? this.#pressed : undefined);
    else if (!this.entered) this.#close();

    const showing = this.#showing;
    // A morph may also have replaced the button.
    if (showing && !showing.button?.isConnected) {
      const focused = focusedIn(this.ownerDocument);
      showing.button =
        buttons.find((button) => button === focused) ?? buttons.find((button) => button.checkVisibility());
    }
    this.#writeAttributes(buttons);
    if (showing) this.#position.show(showing.button, this.#placementNow());
    else this.#hideAfterFade();
    // What was just written needs no second look.
    this.#observer?.takeRecords();
    if (opens) this.#items.focusEnd('first');
    else if (showing && this.#openSubmenus().length === 0) this.#items.regainFocus();
  }

  #writeAttributes(buttons: HTMLElement[]): void {
    const own: Attributes = {
      // The store decides when it closes. The browser would not ask before it dismissed an `auto` popover.
      popover: 'manual',
      role: 'menu',
      tabindex: '-1',
      'aria-labelledby': hasOwnName(this) ? undefined : this.#labelIdAmong(buttons),
    };
    const opener = { 'aria-haspopup': 'menu', 'aria-controls': this.id || null };
    buttons.forEach(keepFromSubmitting);
    this.#attributes.set([
      [this, own],
      ...this.#items.attributes(),
      ...buttons.map((each) => [each, opener] as const),
    ]);
  }

  /** The id of the button that names the menu: the one that it sits at, or else the first. */
  #labelIdAmong(buttons: HTMLElement[]): string | null {
    const label = buttons.find((button) => button === this.#showing?.button) ?? buttons[0];
    return label ? identify(label) : null;
  }

  #close(): void {
    const showing = this.#showing;
    if (!showing) return;
    this.#showing = undefined;
    // When the menu is only being moved it stays entered, and so do its submenus.
    if (!this.entered) for (const submenu of this.#openSubmenus()) submenu.exitState('hidden');
    showing.end();
  }

  #openSubmenus(): Menu[] {
    return [...this.querySelectorAll<Menu>('lm-menu[entered]')].filter((menu) => ownerOf(menu) === this);
  }

  /** The popover stays open while it fades, or it would leave the top layer and lose its anchor. */
  #hideAfterFade(): void {
    if (this.#showing) return;
    if (this.matches(':popover-open:state(leaving)')) requestAnimationFrame(() => this.#hideAfterFade());
    else this.#position.hide();
  }

  /** The menu that this one is a submenu of. */
  #parent(): Menu | undefined {
    const owner = ownerOf(this);
    return owner instanceof Menu ? owner : undefined;
  }

  #placementNow(): Placement {
    const { placement } = this;
    if (placement === 'bottom-start' && this.#parent()) return isRtl(this) ? 'left-start' : 'right-start';
    return PLACEMENTS.includes(placement) ? placement : 'bottom-start';
  }

  #onCommand(event: Event): void {
    this.#pressed = (event as { source?: HTMLElement | null }).source ?? undefined;
  }

  #onButtonKeydown(event: KeyboardEvent): void {
    const button = event.target as HTMLElement;
    const isUpOrDown = event.key === 'ArrowUp' || event.key === 'ArrowDown';
    if (!isUpOrDown || !isFreeKey(event) || button.ariaDisabled === 'true') return;
    event.preventDefault();
    this.#pressed = button;
    if (this.enterState('command')) this.#items.focusEnd(event.key === 'ArrowUp' ? 'last' : 'first');
  }

  #onKeydown(event: KeyboardEvent): void {
    if (!this.entered || event.defaultPrevented || isFromPopup(event, this)) return;
    // Not cancelled: focus is back at the button by then, and the browser goes on from there.
    if (isTab(event)) {
      this.exitState('blur');
    } else if (this.#parent() && event.key === inlineArrows(this).back && isFreeKey(event)) {
      event.preventDefault();
      this.exitState('escape');
    } else {
      this.#items.onKeydown(event);
    }
  }

  #onPointermove(event: PointerEvent): void {
    if (this.entered) this.#items.onPointermove(event);
  }

  #onClick(event: Event): void {
    const item = this.#items.of(event);
    if (!item || blockIfDisabled(item, event)) return;
    if (this.entered && !opensSubmenu(item)) this.#choose(item);
  }

  #choose(item: Item): void {
    const menus: Menu[] = [this];
    for (let menu = this.#parent(); menu; menu = menu.#parent()) menus.push(menu);
    // First, so that a popup that a listener opens returns the focus to the button, and not to a hidden item.
    for (const menu of menus) menu.#showing?.returnFocus();
    const returned = focusedIn(this.ownerDocument);
    if (this.emit('choose', { value: item.getAttribute('value') ?? '', item })) {
      // A menu that refuses keeps those around it open.
      for (const menu of menus) {
        const refused = menu.exitState('choose');
        if (refused) break;
      }
    }
    if (this.entered && focusedIn(this.ownerDocument) === returned) this.#items.focus(item);
  }

  /** A script has called `hidePopover()`. */
  #onToggle(): void {
    if (!this.#showing || this.matches(':popover-open')) return;
    const refused = this.exitState();
    if (refused) this.#sync();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'lm-menu': Menu;
  }
}
