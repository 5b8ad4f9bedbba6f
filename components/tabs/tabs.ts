import { Component, prop, subscribe, uiEvent, whileConnected } from 'lamella';
import { RovingController } from 'lamella/controllers';
import type { CSSResultGroup, PropertyValues } from 'lit';
import {
  blockIfDisabled,
  controlOf,
  identify,
  isReady,
  keepFromSubmitting,
  sends,
  valueOf,
} from '../shared/buttons.js';
import { checkChoice } from '../shared/choices.js';
import { childrenOf, focusedIn } from '../shared/dom.js';
import { type Attributes, ManagedAttributes } from '../shared/managed-attributes.js';
import { sizeObserverFor } from '../shared/sizes.js';
import { isSelected, type Panel, panelAttributes, panelOf } from './panel.js';
import { styles } from './styles.js';

const ORIENTATIONS = ['horizontal', 'vertical'];
const ACTIVATIONS = ['automatic', 'manual'];

/**
 * Makes tabs of the `--enter` buttons of a state group. The selected tab is the one whose state is entered.
 *
 * @example
 * ```html
 * <lm-tabs label="Plans">
 *   <button commandfor="intro" command="--enter">Intro</button>
 *   <button commandfor="prices" command="--enter">Prices</button>
 * </lm-tabs>
 * <lm-state-container id="intro" state-group="plans" entered>Welcome.</lm-state-container>
 * <lm-state-container id="prices" state-group="plans">Free.</lm-state-container>
 * ```
 *
 * @tagname lm-tabs
 */
export class Tabs extends Component {
  /** Its styles. A subclass lists them before its own. */
  static styles: CSSResultGroup = styles;
  /** What it tells editors about itself, as `ElementOptions`. */
  static options = {
    componentUIName: 'Tabs',
    componentCategory: 'States',
    componentDescription: 'A row of tabs, each of which shows one state of a group.',
    nestedComponents: ['button'],
    defaultTemplate:
      '<button type="button" command="--enter">First</button><button type="button" command="--enter">Second</button>',
    sortable: true,
  };

  /** The name of the list for screen readers. */
  @prop({ fieldType: 'String', propertyArea: 'settings' }) accessor label = '';

  /** Whether the tabs form a row or a column, and so which arrow keys move among them. */
  @prop({ fieldType: 'Select', propertyArea: 'settings', selectOptions: ORIENTATIONS })
  accessor orientation: 'horizontal' | 'vertical' = 'horizontal';

  /** With `manual`, the arrow keys only move the focus, and Enter or Space selects. */
  @prop({ fieldType: 'Select', propertyArea: 'settings', selectOptions: ACTIVATIONS })
  accessor activation: 'automatic' | 'manual' = 'automatic';

  readonly #roving = new RovingController(this, {
    items: () => childrenOf(this).filter((child) => sends(child, '--enter')),
    orientation: () => this.#orientation(),
    typeahead: false,
    tabStop: () => this.#selected,
    onMove: (tab) => this.#onMove(tab),
    onItems: (tabs) => this.#sync(tabs),
  });
  readonly #attributes = new ManagedAttributes();
  /** Watches what a morph may take from the panels. */
  #observer: MutationObserver | undefined;
  /** No other observer hears of a style that hides or shows the list or a tab. */
  #sizes: ResizeObserver | undefined;
  #isLaidOut = false;
  /** The selected tab, once it has been scrolled to while the list was shown. */
  #scrolledTo: HTMLElement | undefined;
  /** The tabs, the selected one and the focused one, as last seen. */
  #tabs: HTMLElement[] = [];
  #selected: HTMLElement | undefined;
  #focused: HTMLElement | undefined;
  /** The panel that has the focus, or lost it only because a morph took its `tabindex`. */
  #focusedPanel: Panel | undefined;

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    this.#sizes?.disconnect();
    this.#sizes = undefined;
    this.#isLaidOut = false;
    this.#selected = undefined;
    this.#focused = undefined;
    this.#focusedPanel = undefined;
    this.#scrolledTo = undefined;
    // Not at once: a move must not take the focus from a panel by taking its `tabindex`.
    queueMicrotask(() => {
      if (!this.isConnected) this.#attributes.set([]);
    });
  }

  protected updated(changed: PropertyValues): void {
    super.updated(changed);
    if (changed.has('orientation')) checkChoice(this, 'orientation', this.orientation, ORIENTATIONS);
    if (changed.has('activation')) checkChoice(this, 'activation', this.activation, ACTIVATIONS);
  }

  /** A panel arrives, leaves or is renamed. */
  @whileConnected
  private lmFollowPanels(signal: AbortSignal): void {
    subscribe('app.registeredStates', () => this.requestUpdate(), { signal });
    this.#refresh();
  }

  @uiEvent('this', 'click', { capture: true })
  private lmOnClick(event: Event): void {
    const tab = this.#tabOf(event);
    if (tab) blockIfDisabled(tab, event);
  }

  /** The browser presses a link for Enter alone. */
  @uiEvent('this', 'keydown.space')
  private lmPressLink(event: KeyboardEvent): void {
    const tab = this.#tabOf(event);
    if (!tab || controlOf(tab).localName !== 'a' || event.defaultPrevented) return;
    event.preventDefault();
    controlOf(tab).click();
  }

  @uiEvent('this', 'focusin')
  private lmOnFocusin(event: Event): void {
    this.#focused = this.#tabOf(event);
  }

  @uiEvent('this', 'focusout')
  private lmOnFocusout(): void {
    const tab = this.#focused;
    // Some engines send this while they remove the tab, whose focus is then to be handed on.
    queueMicrotask(() => {
      if (tab === this.#focused && tab?.isConnected && !controlOf(tab).matches(':focus')) {
        this.#focused = undefined;
      }
    });
  }

  readonly #refresh = (): void => this.#roving.refresh();

  #orientation(): 'horizontal' | 'vertical' {
    return this.orientation === 'vertical' ? 'vertical' : 'horizontal';
  }

  /** Writes every role and attribute afresh, from the tabs and the store. */
  #sync(tabs: HTMLElement[]): void {
    const before = this.#tabs;
    this.#tabs = tabs;
    this.#replaceRemoved(before);
    if (!this.#focusedPanel?.entered) this.#focusedPanel = undefined;
    const wasSelected = this.#selected;
    this.#selected = tabs.find(isSelected);
    this.#writeAttributes();
    this.#watchPanels();
    this.#watchSizes(before);
    // Scrolling needs a layout. The first scroll is left to the size observer, so that all the page's lists share one
    // layout.
    const isSwitch = !!wasSelected && wasSelected !== this.#selected;
    if ((this.#isLaidOut || isSwitch) && this.#selected !== this.#scrolledTo) this.#showSelected();
    if (!focusedIn(this.ownerDocument)) this.#focusedPanel?.focus({ preventScroll: true });
  }

  #writeAttributes(): void {
    const own: Attributes = {
      role: 'tablist',
      'aria-label': this.label || undefined,
      'aria-orientation': this.#orientation(),
      // Firefox would make a list that scrolls a stop of its own.
      tabindex: (this.getAttribute('tabindex') ?? '-1') === '-1' ? '-1' : undefined,
    };
    const wanted = new Map<Element, Attributes>([[this, own]]);
    for (const tab of this.#tabs.filter(isReady)) {
      const panel = panelOf(tab);
      const control = controlOf(tab);
      // An id does not reach into a shadow root.
      const panelId = control.getRootNode() === tab.getRootNode() ? panel?.id : undefined;
      keepFromSubmitting(tab);
      wanted.set(control, {
        role: 'tab',
        'aria-selected': `${tab === this.#selected}`,
        'aria-controls': panelId || null,
      });
      if (panel && !wanted.has(panel)) {
        wanted.set(panel, panelAttributes(panel, identify(tab), panel === this.#focusedPanel));
      }
    }
    this.#attributes.set(wanted);
  }

  readonly #onPanelFocus = ({ type, currentTarget }: Event): void => {
    const panel = currentTarget as Panel;
    // Focus in the panel's shadow root is reported as the panel's too.
    const isOwnFocus = focusedIn(panel.ownerDocument) === panel;
    if (type === 'focus' && isOwnFocus) this.#focusedPanel = panel;
    else if (panel.hasAttribute('tabindex')) this.#focusedPanel = undefined;
  };

  #watchSizes(before: HTMLElement[]): void {
    if (!this.#sizes) {
      this.#sizes = sizeObserverFor(this, () => {
        this.#isLaidOut = true;
        if (!this.checkVisibility()) this.#scrolledTo = undefined;
        this.#refresh();
      });
      for (const element of [this, ...this.#tabs]) this.#sizes.observe(element);
    }
    for (const tab of before) if (!this.#tabs.includes(tab)) this.#sizes.unobserve(tab);
    for (const tab of this.#tabs) if (!before.includes(tab)) this.#sizes.observe(tab);
  }

  #showSelected(): void {
    if (!this.#selected?.checkVisibility()) return;
    this.#scrollTo(this.#selected);
    this.#scrolledTo = this.#selected;
  }

  #watchPanels(): void {
    this.#observer ??= new MutationObserver(this.#refresh);
    const observer = this.#observer;
    // This also drops the records of what was just written.
    observer.disconnect();
    for (const panel of this.#tabs.flatMap((tab) => panelOf(tab) ?? [])) {
      observer.observe(panel, { attributeFilter: ['role', 'tabindex', 'aria-label', 'aria-labelledby'] });
      // Unlike an observer, these have the tabs right by the time that `enterState` returns.
      for (const type of ['enter', 'exit']) {
        panel.addEventListener(type, this.#refresh, { signal: this.signal });
      }
      for (const type of ['focus', 'blur']) {
        panel.addEventListener(type, this.#onPanelFocus, { signal: this.signal });
      }
    }
  }

  /** Hands the selection and the focus of a tab that is gone to its replacement, or else to a neighbour. */
  #replaceRemoved(before: HTMLElement[]): void {
    const tabs = this.#tabs;
    const selected = this.#selected;
    const focused = this.#focused;
    const replacementOf = (old: HTMLElement): HTMLElement | undefined =>
      tabs.find(
        (tab) =>
          tab.getAttribute('commandfor') === old.getAttribute('commandfor') && valueOf(tab) === valueOf(old),
      );
    const neighbourOf = (old: HTMLElement): HTMLElement | undefined => {
      const at = before.indexOf(old);
      const near = [...before.slice(at + 1), ...before.slice(0, at).reverse()];
      return [...near.map(replacementOf), ...tabs].find((tab) => tab && this.#roving.canReach(tab));
    };
    const lostSelected = selected && !tabs.includes(selected);
    const lostFocused = focused && !tabs.includes(focused);
    // Both are forgotten first, because entering a state and moving the focus each call this method again.
    if (lostSelected) this.#selected = undefined;
    if (lostFocused) this.#focused = undefined;
    if (lostSelected && !replacementOf(selected) && !tabs.some(isSelected)) {
      const next = neighbourOf(selected);
      if (next) panelOf(next)?.enterState(undefined, valueOf(next));
    }
    if (lostFocused && !focusedIn(this.ownerDocument)) {
      const next = replacementOf(focused) ?? neighbourOf(focused);
      if (next) controlOf(next).focus();
    }
  }

  /** Scrolls a list that overflows. `scrollIntoView` would scroll the page too. */
  #scrollTo(tab: Element): void {
    const list = this.getBoundingClientRect();
    const box = tab.getBoundingClientRect();
    // Boxes are measured on the screen, and scrolling in the list's own pixels, which `zoom` and `scale` stretch.
    const scale = list.width / this.offsetWidth || 1;
    const left = Math.min(box.left - list.left, 0) || Math.max(box.right - list.right, 0);
    const top = Math.min(box.top - list.top, 0) || Math.max(box.bottom - list.bottom, 0);
    this.scrollBy(left / scale, top / scale);
  }

  #tabOf(event: Event): HTMLElement | undefined {
    const path = event.composedPath();
    return this.#tabs.find((tab) => path.includes(tab));
  }

  #onMove(tab: HTMLElement): void {
    // A click, so that keys and pointer reach the same listeners and give the same reason.
    if (this.activation !== 'manual' && !isSelected(tab)) controlOf(tab).click();
  }
}
