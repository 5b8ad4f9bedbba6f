import { LitElement, type PropertyValues } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';

@customElement('step-counter')
export class StepCounter extends LitElement {
  @query('output', true) output!: HTMLOutputElement;
  @query('.more', true) more!: HTMLButtonElement;

  @property({ type: Number, attribute: 'step-size', reflect: true, useDefault: true }) stepSize = 1;
  @property({ type: Number, reflect: true, useDefault: true }) count = 0;

  add = () => {
    this.count += this.stepSize;
  };

  createRenderRoot() {
    return this;
  }

  connectedCallback() {
    super.connectedCallback();
    this.more.addEventListener('click', this.add);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.more.removeEventListener('click', this.add);
  }

  update(changed: PropertyValues<this>) {
    super.update(changed);
    if (!this.hasUpdated || changed.has('count')) this.output.value = String(this.count);
  }
}
