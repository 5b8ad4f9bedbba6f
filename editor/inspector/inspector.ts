import { appStore, html, tag, uiElement } from 'lamella';
import type { PropertyValues, TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { duplicate, family, nest, remove, reorder, unnest } from '../commands/arrange.js';
import type { ElementNode } from '../model/nodes.js';
import { iconButton } from '../ui/icons.js';
import { Panel } from '../ui/panel.js';
import { shared } from '../ui/styles.js';
import { symbol } from '../ui/symbol.js';
import { tabs } from '../ui/tabs.js';
import { settingsTab, styleTab } from './sections.js';
import { styles } from './styles.js';

const TABS = ['Settings', 'Style'] as const;

/**
 * The fields of the selected element, or of the page when none is selected.
 * @internal
 */
@tag('lm-editor-inspector')
export class Inspector extends Panel {
  static styles = [shared, styles];

  @uiElement('[aria-selected="true"]') accessor currentTab!: HTMLElement | null;

  #tab: (typeof TABS)[number] = 'Style';
  /** From a control's `input` until its `change`, or until the history moves. */
  #typingSince?: unknown;

  connectedCallback(): void {
    super.connectedCallback();
    const { store, ui } = this.session;
    this.follow(store, (state) => state);
    this.follow(ui, ({ mirror }) => mirror);
    this.follow(appStore, ({ app }) => app.registeredComponents);
  }

  /** An undo can take away the field that has the focus. It must stay in the editor for the next one. */
  protected update(changed: PropertyValues): void {
    const hadFocus = this.shadowRoot?.activeElement;
    super.update(changed);
    if (hadFocus && !hadFocus.isConnected) this.currentTab?.focus({ preventScroll: true });
  }

  protected render(): TemplateResult {
    const { session } = this;
    const node = session.selected ?? session.body;
    const kind = session.kind(node);
    const isTyping = this.#typingSince === session.state.future;
    const choose = (tab: (typeof TABS)[number]): void => {
      this.#tab = tab;
      this.requestUpdate();
    };
    const fields = (this.#tab === 'Style' ? styleTab : settingsTab)(session, node, isTyping);
    const form = html`<div @input=${this.#onInput} @change=${this.#onDone} @focusout=${this.#onDone}>
      ${keyed(node.id, fields)}
    </div>`;
    return html`
      <div class="title">
        ${symbol(kind)}
        <div>
          <h2 class="clipped">${kind.name}</h2>
          <p class="clipped">${session.selected ? `<${node.tag}>` : 'Select an element to change it'}</p>
        </div>
      </div>
      ${this.#commands(session.selected)} ${tabs(TABS, this.#tab, choose, form)}
    `;
  }

  #commands(node: ElementNode | undefined): TemplateResult {
    const { session } = this;
    const { parent, previous, next } = family(session);
    const sortable = !!parent && session.kind(parent).sortable;
    return html`<div class="commands" role="group" aria-label="Arrange">
      ${iconButton('up', 'Move earlier', () => reorder(session, -1), sortable && !!previous)}
      ${iconButton('down', 'Move later', () => reorder(session, 1), sortable && !!next)}
      ${iconButton('nest', 'Move into the element before', () => nest(session), !!previous)}
      ${iconButton('unnest', 'Move out of its parent', () => unnest(session), !!parent && parent !== session.body)}
      ${iconButton('duplicate', 'Duplicate', () => duplicate(session), !!node)}
      ${iconButton('delete', 'Delete', () => remove(session), !!node)}
    </div>`;
  }

  #onInput(): void {
    // Every undo, redo and finished step makes a new `future`.
    this.#typingSince = this.session.state.future;
  }

  #onDone(): void {
    this.#typingSince = undefined;
    this.session.commit();
    this.requestUpdate();
  }
}
