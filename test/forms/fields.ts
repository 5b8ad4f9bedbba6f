import { Component, css, FormControl, html, tag, uiEvent } from 'lamella';
import { LitElement } from 'lit';

/** Has nothing inside, and takes each letter as a change. */
@tag('plain-field')
export class PlainField extends Component.with(FormControl) {
  static styles = css`
    :host {
      display: inline-block;
      width: 5em;
      height: 1em;
    }
  `;

  @uiEvent('this', 'keydown')
  type({ key }) {
    if (key.length === 1) this.commit(this.value + key);
  }
}

@tag('shadow-field')
export class ShadowField extends Component.with(FormControl) {
  static control = 'input';

  render() {
    return html`<input />`;
  }
}

@tag('light-field')
export class LightField extends Component.with(FormControl) {
  static control = 'input';

  renderingTemplate() {
    return html`<input />`;
  }
}

@tag('closed-lit-field')
export class ClosedLitField extends FormControl(LitElement) {
  static control = 'input';
  static shadowRootOptions = { mode: 'closed' };

  render() {
    return html`<input />`;
  }
}

/** Wraps the native field that the markup puts into it. */
@tag('any-field')
export class AnyField extends Component.with(FormControl) {
  static control = 'input, select, textarea';
}
