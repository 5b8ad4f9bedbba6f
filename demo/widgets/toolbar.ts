import { Component, css, html, prop, reaction, tag, uiElements } from 'lamella';
import { RovingController } from 'lamella/controllers';
import { theme } from './theme.js';

/** A row or a column of controls that is one tab stop. Name it with `aria-label`. */
@tag('ui-toolbar')
export class Toolbar extends Component {
  static styles = [
    theme,
    css`
      :host {
        display: inline-flex;
        flex-wrap: wrap;
        gap: 0.25rem;
        padding: 0.25rem;
        border: 1px solid var(--_border);
        border-radius: var(--_radius);
        background: var(--_surface);
      }
      :host([vertical]) {
        flex-direction: column;
      }
    `,
  ];

  @prop vertical = false;

  @uiElements('button, a, input, select, ui-button') controls!: HTMLElement[];

  roving = new RovingController(this, {
    items: () => this.controls,
    orientation: () => (this.vertical ? 'vertical' : 'horizontal'),
    typeahead: false,
  });

  @reaction('vertical')
  describe(): void {
    this.role = 'toolbar';
    this.ariaOrientation = this.vertical ? 'vertical' : 'horizontal';
  }

  render(): unknown {
    return html`<slot></slot>`;
  }
}
