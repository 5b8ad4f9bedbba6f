import { appStore, html, nothing, tag, uiElement } from 'lamella';
import type { PropertyValues, TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { nameOf } from '../commands/selection.js';
import { Panel } from '../ui/panel.js';
import { shared } from '../ui/styles.js';
import { symbol } from '../ui/symbol.js';
import { tabs } from '../ui/tabs.js';
import { commandButtons } from './buttons.js';
import { titleRow } from './general.js';
import { settingsTab, styleTab } from './sections.js';
import { styles } from './styles.js';

const TABS = ['Settings', 'Style'] as const;

/**
 * The fields that the selected elements share, or those of the page when none is selected.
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
    const nodes = session.selected ? session.selection : [session.body];
    const tags = [...new Set(nodes.map(({ tag }) => `<${tag}>`))].join(' ');
    const isTyping = this.#typingSince === session.state.future;
    const choose = (tab: (typeof TABS)[number]): void => {
      this.#tab = tab;
      this.requestUpdate();
    };
    const fields = (this.#tab === 'Style' ? styleTab : settingsTab)(session, nodes, isTyping);
    const form = this.#form(keyed(String(nodes.map(({ id }) => id)), fields));
    const title = session.selected
      ? nothing
      : this.#form(html`<div class="page-title">${titleRow(session, isTyping)}</div>`);
    return html`
      <div class="title">
        ${symbol({ ...session.kind(session.selected ?? session.body), ...(nodes.length > 1 && { symbol: String(nodes.length) }) })}
        <div>
          <h2 class="clipped">${nameOf(nodes)}</h2>
          <p class="clipped">${session.selected ? tags : 'Select an element to change it'}</p>
        </div>
      </div>
      ${title} ${commandButtons(session)} ${tabs(TABS, this.#tab, choose, form)}
    `;
  }

  #form(fields: unknown): TemplateResult {
    return html`<div @input=${this.#onInput} @change=${this.#onDone} @focusout=${this.#onDone}>
      ${fields}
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
