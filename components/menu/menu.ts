import { Component, prop, uiEvent } from 'lamella';
import { AnchorController, InvokerController, RovingController, type Placement } from 'lamella/controllers';
import type { CSSResultGroup, PropertyValues } from 'lit';
import {
  blockIfDisabled,
  controlOf,
  hasOwnName,
  identify,
  isReady,
  keepFromSubmitting,
  sends,
  targetOf,
  valueOf,
} from '../shared/buttons.js';
import { checkChoice } from '../shared/choices.js';
import { focusedIn, isOffScreen, memberOf, windowOf } from '../shared/dom.js';
import { isFreeKey, isRtl, isTab } from '../shared/keys.js';
import { type Attributes, ManagedAttributes } from '../shared/managed-attributes.js';
import { Items, opensSubmenu } from './items.js';
import { PLACEMENTS } from './placements.js';
import { Showing } from './showing.js';
import { IS_MENU, isFromPopup, itemsIn, ownerOf } from './structure.js';
import { styles } from './styles.js';

/**
 * A menu of the `<button>` and `<a>` elements in it, which is open while the state `Menu-<id>` is entered.
 *
 * @example
 * ```html
 * <button commandfor="edit" command="--toggle">Edit</button>
 * <lm-menu id="edit"><button value="cut">Cut</button><button value="copy">Copy</button></lm-menu>
 * ```
 *
 * @tagname lm-menu
 * @attr {boolean} entered - Whether it is open.
 * @fires beforeenter - Before it opens. Cancelable.
 * @fires enter - After it opened.
 * @fires beforeexit - Before it closes. Cancelable.
 * @fires exit - When it starts to fade out. Its own reasons are `choose`, `escape`, `outside`, `blur` and `hidden`.
 * @fires afterexit - When it has faded out.
 */
export class Menu extends Component {
  /** `'Menu'`, the first part of its states' names. */
  static stateLabel = 'Menu';
  /** Its styles. A subclass lists them before its own. */
  static styles: CSSResultGroup = styles;
  /** What it tells editors about itself, as `ElementOptions`. */
  static options = {
    componentUIName: 'Menu',
    componentCategory: 'States',
    componentDescription: 'A list of actions that opens at a button.',
    nestedComponents: ['button', 'a', 'hr', 'lm-menu'],
    defaultTemplate:
      '<button type="button" value="first">First item</button><button type="button" value="second">Second item</button>',
    sortable: true,
  };

  /** The menu's own events, with their details. It exists only for the compiler. */
  declare $emits: {
    /** An item was chosen. Cancel it to keep the menu open. */
    choose: { value: string; item: HTMLButtonElement | HTMLAnchorElement };
  };

  /** The side of the button that it opens on, and the edge that it lines up with. It flips where there is no room. */
  @prop({ fieldType: 'Select', propertyArea: 'settings', selectOptions: [...PLACEMENTS] })
  accessor placement: Placement = 'bottom-start';

  static {
    Object.defineProperty(this.prototype, IS_MENU, { value: true });
  }

  readonly #anchor = new AnchorController(this, { onHidden: () => this.#onHidden() });
  readonly #roving = new RovingController(this, {
    items: () => itemsIn(this).keys(),
    reachDisabled: true,
    tabStop: false,
    onMove: (item): void => this.#items.scrollTo(item),
    onItems: () => this.#sync(),
  });
  readonly #invokers = new InvokerController(this);
  readonly #items = new Items(this, this.#roving);
  readonly #attributes = new ManagedAttributes();
  readonly #openSubmenus = new Set<Menu>();
  #showing: Showing | undefined;
  /** The menu that has this one among its open submenus. */
  #openIn: Menu | undefined;
  /** The button that last asked for the menu. */
  #pressed: HTMLElement | undefined;

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#close();
    this.#anchor.hide();
    // The buttons stay in the page, and open nothing now.
    this.#attributes.set([]);
  }

  enter({ source }: { reason?: string; source?: HTMLElement }): void {
    this.#pressed = source;
    // The menu may be open already, for another button's value or because a render came first. Then it moves to this
    // button.
    if (this.#showing && source) this.#showing.button = source;
    this.#invokers.refresh();
    this.#sync();
  }

  exit(): void {
    this.#sync();
  }

  protected updated(changed: PropertyValues): void {
    super.updated(changed);
    if (changed.has('placement')) checkChoice(this, 'placement', this.placement, PLACEMENTS);
  }

  @uiEvent('this', 'keydown')
  private lmOnKeydown(event: KeyboardEvent): void {
    if (!this.entered || event.defaultPrevented || isFromPopup(event, this)) return;
    // Tab is not cancelled. The exit returns the focus to the button, and the browser moves it on from there.
    if (isTab(event)) {
      this.exitState('blur');
    } else if (
      this.#parent() &&
      event.key === (isRtl(this) ? 'ArrowRight' : 'ArrowLeft') &&
      isFreeKey(event)
    ) {
      event.preventDefault();
      this.exitState('escape');
    } else {
      this.#items.onKeydown(event);
    }
  }

  // Capturing, so that an item's own listener cannot stop it, and finds the focus back at the button.
  @uiEvent('this', 'click', { capture: true })
  private lmOnClick(event: Event): void {
    const item = this.#items.of(event);
    if (!item || blockIfDisabled(item, event)) return;
    if (this.entered && !opensSubmenu(item)) this.#choose(item);
  }

  @uiEvent('this', 'pointermove')
  private lmOnPointermove(event: PointerEvent): void {
    // The way to an open submenu may lead across other items.
    if (this.entered && this.#openSubmenus.size === 0) this.#items.onPointermove(event);
  }

  @uiEvent('this', 'focusin')
  private lmOnFocusin(event: Event): void {
    this.#items.onFocusin(event);
  }

  /** The popover stays open while it fades, or it would leave the top layer and lose its anchor. */
  @uiEvent('this', 'afterexit')
  private lmHideUnlessFading(): void {
    if (!this.#showing && !this.matches(':popover-open:state(leaving)')) this.#anchor.hide();
  }

  /** Writes every attribute afresh, and opens or closes the popover to match the state. */
  #sync(): void {
    if (!this.isConnected) return;
    const buttons = this.#invokers.all.filter((button) => sends(button, '--toggle', '--enter'));
    const opens = this.entered && !this.#showing && !!windowOf(this);
    if (opens) this.#open();
    else if (!this.entered) this.#close();

    const showing = this.#showing;
    // A morph may also have replaced the button.
    if (showing && !showing.button?.isConnected) {
      const focused = focusedIn(this.ownerDocument);
      showing.button =
        buttons.find((button) => controlOf(button) === focused) ??
        buttons.find((button) => controlOf(button).checkVisibility());
    }
    this.#writeAttributes(buttons);
    for (const button of buttons) button.addEventListener('keydown', this.#awaitKey, { signal: this.signal });
    if (showing) this.#anchor.show(showing.button, this.#placementNow());
    else this.lmHideUnlessFading();
    if (opens) this.#items.focusEnd('first');
    else if (showing && this.#openSubmenus.size === 0) this.#items.regainFocus();
  }

  #writeAttributes(buttons: HTMLElement[]): void {
    const own: Attributes = {
      // The store decides when it closes. While it is open, the kind of popover is the anchor controller's choice.
      popover: this.matches(':popover-open') ? this.getAttribute('popover') : 'manual',
      role: 'menu',
      tabindex: '-1',
      'aria-labelledby': hasOwnName(this) ? undefined : this.#labelIdAmong(buttons),
    };
    const wanted = new Map<Element, Attributes>([[this, own], ...this.#items.attributes()]);
    for (const button of buttons.filter(isReady)) {
      const control = controlOf(button);
      // An id does not reach into a shadow root.
      const id = control.getRootNode() === this.getRootNode() ? this.id : undefined;
      keepFromSubmitting(button);
      wanted.set(control, { ...wanted.get(control), 'aria-haspopup': 'menu', 'aria-controls': id || null });
    }
    this.#attributes.set(wanted);
  }

  /** The id of the button that names the menu: the one that it sits at, or else the first. */
  #labelIdAmong(buttons: HTMLElement[]): string | null {
    const label = buttons.find((button) => button === this.#showing?.button) ?? buttons[0];
    return label ? identify(label) : null;
  }

  #open(): void {
    const pressed = this.#pressed?.isConnected ? this.#pressed : undefined;
    // A button can keep the focus, and take a key, after it has been scrolled away.
    if (pressed && isOffScreen(pressed)) pressed.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    this.#showing = new Showing(this, pressed);
    this.#openIn = this.#parent();
    if (this.#openIn) this.#openIn.#openSubmenus.add(this);
  }

  #close(): void {
    const showing = this.#showing;
    if (!showing) return;
    this.#showing = undefined;
    if (this.#openIn) this.#openIn.#openSubmenus.delete(this);
    this.#openIn = undefined;
    // When the menu is only being moved it stays entered, and so do its submenus.
    if (!this.entered) for (const submenu of [...this.#openSubmenus]) submenu.exitState('hidden');
    showing.end();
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

  /** A key on a button is the menu's only if nothing on its way to the root, such as a menu around that, has used it. */
  readonly #awaitKey = (event: KeyboardEvent): void => {
    const button = event.currentTarget as HTMLElement;
    const onArrival = (heard: Event): void => {
      if (heard === event) this.#onButtonKeydown(event, button);
    };
    memberOf(button.getRootNode(), 'addEventListener')('keydown', onArrival, {
      once: true,
      signal: this.signal,
    });
  };

  #onButtonKeydown(event: KeyboardEvent, source: HTMLElement): void {
    // A button keeps this listener even after its `commandfor` or `command` has changed.
    const isOwn = targetOf(source) === this && sends(source, '--toggle', '--enter');
    const isUpOrDown = event.key === 'ArrowUp' || event.key === 'ArrowDown';
    const isDisabled = source.ariaDisabled === 'true' || controlOf(source).ariaDisabled === 'true';
    if (!isOwn || !isUpOrDown || !isFreeKey(event) || isDisabled) return;
    event.preventDefault();
    // As a command, so that the enter has the button and its value.
    this.dispatchEvent(
      Object.assign(new Event('command', { cancelable: true }), { command: '--enter', source }),
    );
    if (this.entered) this.#items.focusEnd(event.key === 'ArrowUp' ? 'last' : 'first');
  }

  #choose(item: HTMLElement): void {
    const menus: Menu[] = [this];
    for (let menu = this.#parent(); menu; menu = menu.#parent()) menus.push(menu);
    // First, so that a popup that a listener opens returns the focus to the button, and not to a hidden item.
    for (const menu of menus) menu.#showing?.returnFocus();
    const returned = focusedIn(this.ownerDocument);
    if (this.emit('choose', { value: valueOf(item) ?? '', item: item as HTMLButtonElement })) {
      // A menu that refuses keeps those around it open.
      for (const menu of menus) {
        const refused = menu.exitState('choose');
        if (refused) break;
      }
    }
    if (this.entered && focusedIn(this.ownerDocument) === returned) this.#items.focus(item);
  }

  /** Its button has scrolled out of sight, the popover around that has closed, or a script has called `hidePopover()`. */
  #onHidden(): void {
    if (!this.#showing) return;
    const isByScript = this.popover === 'manual' && !this.matches(':popover-open');
    const refused = this.exitState(isByScript ? undefined : 'hidden');
    if (refused) this.#sync();
  }
}
