import { html, LitElement } from 'lit';
import { customElement, property } from 'lit/decorators.js';

/** The least that a field needs: it sets its value and its validity after each update, and at a reset. */
@customElement('text-field')
export class TextField extends LitElement {
  static formAssociated = true;

  @property({ attribute: false }) value = '';
  @property({ type: Boolean }) required = false;

  #internals = this.attachInternals();

  render() {
    return html`<input .value=${this.value} ?required=${this.required} @input=${this.#take} />`;
  }

  updated() {
    this.#publish();
  }

  formResetCallback() {
    this.value = '';
    this.#publish();
  }

  #take(event: Event) {
    this.value = (event.target as HTMLInputElement).value;
  }

  #publish() {
    const input = this.renderRoot.querySelector('input')!;
    this.#internals.setFormValue(this.value);
    this.#internals.setValidity(input.validity, input.validationMessage, input);
  }
}
