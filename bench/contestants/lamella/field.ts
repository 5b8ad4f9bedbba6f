import { Component, FormControl, html, tag } from 'lamella';

@tag('text-field')
export class TextField extends Component.with(FormControl) {
  static control = 'input';

  render() {
    return html`<input />`;
  }
}
