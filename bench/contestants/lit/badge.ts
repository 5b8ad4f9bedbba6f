import { html, LitElement } from 'lit';
import { customElement, property } from 'lit/decorators.js';

@customElement('count-badge')
export class CountBadge extends LitElement {
  @property({ reflect: true, useDefault: true }) label = '';
  @property({ type: Number, reflect: true, useDefault: true }) count = 0;

  render() {
    return html`<b>${this.label}</b><i>${this.count}</i>`;
  }
}
