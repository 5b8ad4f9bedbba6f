import { Component, css, FormControl, html, prop, reaction, tag, whileEntered } from 'lamella';
import { uiElement, uiElements, uiEvent } from 'lamella';
import { AnchorController, RovingController } from 'lamella/controllers';
import { Dismissible } from './dismissible.js';
import { theme } from './theme.js';

const matches = (text: string, typed: string): boolean => text.toLowerCase().includes(typed.toLowerCase());

/** A text field with suggestions. `src` answers with a JSON list of texts, and gets what was typed as `?q=`. */
@tag('ui-combobox')
export class Combobox extends Component.with(FormControl, Dismissible) {
  static control = 'input';
  static stateScope = 'root';
  static styles = [
    theme,
    css`
      :host {
        display: inline-block;
      }
      input,
      [role='listbox'] {
        box-sizing: border-box;
        border: 1px solid var(--_border);
        border-radius: var(--_radius);
        background: var(--_surface);
        color: var(--_text);
        font: inherit;
      }
      input {
        width: 100%;
        padding: 0.45em 0.7em;
      }
      [role='listbox'] {
        width: var(--lm-anchor-width);
        padding: 0.25em;
        box-shadow: var(--_shadow);
      }
      [role='option'] {
        padding: 0.35em 0.5em;
        border-radius: calc(var(--_radius) / 2);
        cursor: pointer;
      }
      [role='option']:is(:hover, [aria-selected='true']) {
        outline: 2px solid transparent;
        background: var(--_accent);
        color: var(--_on-accent);
      }
      [role='status'] {
        display: block;
        font-size: 0.875em;
      }
    `,
  ];

  @prop src = '';
  /** It is `null` when loading has failed. */
  @prop({ attribute: false }) suggestions: string[] | null = [];

  @uiElement('input') input!: HTMLInputElement;
  @uiElement('[role=listbox]') list!: HTMLElement;
  @uiElements('[role=option]') items!: HTMLElement[];

  anchor = new AnchorController(this, { element: () => this.list, onHidden: () => this.exitState() });
  roving = new RovingController(this, { items: () => this.items, field: () => this.input });

  // The state's value is what was typed, so a new letter aborts the last request.
  stopLoading = whileEntered(this, async (signal, { value = '' }) => {
    const request = fetch(`${this.src}?q=${encodeURIComponent(value)}`, { signal });
    const all: string[] | null = await request.then((response) => response.json()).catch(() => null);
    if (!signal.aborted) this.suggestions = all && all.filter((text) => matches(text, value));
  });

  @reaction('suggestions', 'entered')
  offer(): void {
    this.roving.current = undefined;
    if (this.entered && this.suggestions?.length) this.anchor.show(this.input);
    else this.anchor.hide();
  }

  @uiEvent('input', 'input keydown.down keydown.alt+down keydown.up blur')
  search({ type }: Event): void {
    this.toggleState(type !== 'blur', type, this.input.value);
  }

  @uiEvent('items', 'mousedown')
  @uiEvent('input', 'keydown.enter')
  choose(event: Event): void {
    const item = this.items.find((each) => each === event.currentTarget) ?? this.roving.current;
    if (!item) return;
    event.preventDefault();
    this.commit(item.textContent);
    this.exitState('choose');
  }

  render(): unknown {
    const texts = this.entered ? (this.suggestions ?? []) : [];
    return html`
      <input role="combobox" aria-autocomplete="list" aria-controls="list" aria-expanded=${!!texts[0]} />
      <div id="list" role="listbox" aria-label="Suggestions" popover="manual" tabindex="-1">
        ${texts.map((text, index) => html`<div id="option-${index}" role="option">${text}</div>`)}
      </div>
      <span role="status">${this.suggestions ? '' : 'The suggestions could not be loaded.'}</span>
    `;
  }
}
