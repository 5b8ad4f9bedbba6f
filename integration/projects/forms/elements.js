import { ButtonControl, Component, define, FormControl, html } from 'lamella';

function wrap(name, Mixin, view) {
  class Wrapper extends Component.with(Mixin) {
    static control = 'input, select, button';
    render() {
      return view;
    }
  }
  define(name, Wrapper);
}

wrap('x-text', FormControl, html`<input />`);
wrap('x-check', FormControl, html`<input type="checkbox" />`);
wrap('x-file', FormControl, html`<input type="file" />`);
wrap('x-radios', FormControl, html`<input type="radio" value="a" /><input type="radio" value="b" />`);
wrap(
  'x-list',
  FormControl,
  html`<select multiple>
    <option>a</option>
    <option>b</option>
    <option>c</option>
  </select>`,
);
wrap('x-button', ButtonControl, html`<button><slot></slot></button>`);
define('x-plain', class extends Component.with(ButtonControl) {});
