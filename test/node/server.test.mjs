import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { Component, define, FormControl, html, whileEntered } from 'lamella';
import { LitElement } from 'lit';

const textOf = (template) => collectResultSync(render(template)).replace(/<!--.*?-->/g, '');

describe('an element on a server', () => {
  it('finds no ui elements', () => {
    class Finder extends Component {
      constructor() {
        super({ ui: { output: 'output :-one', items: 'li' } });
      }

      render() {
        return html`<p>${String(this.ui.output)} ${this.ui.items.length}</p>`;
      }
    }
    define('server-finder', Finder);
    assert.match(textOf(html`<server-finder><output></output></server-finder>`), /<p>null 0<\/p>/);
  });

  it('knows in a template whether it is disabled, also on bare Lit', () => {
    class Field extends FormControl(LitElement) {
      render() {
        return html`<p>${this.matches(':disabled')} ${this.matches(':state(user-invalid)')}</p>`;
      }
    }
    define('server-field', Field);
    assert.match(textOf(html`<server-field disabled></server-field>`), /<p>true false<\/p>/);
    assert.match(textOf(html`<server-field .disabled=${true}></server-field>`), /<p>true false<\/p>/);
    assert.match(textOf(html`<server-field></server-field>`), /<p>false false<\/p>/);
  });

  it('may listen to its own state', () => {
    class Listener extends Component {
      stop = whileEntered(this, () => assert.fail('States start in the browser.'));

      render() {
        return html`<p>${this.entered}</p>`;
      }
    }
    define('server-listener', Listener);
    assert.match(textOf(html`<server-listener .entered=${true}></server-listener>`), /<p>true<\/p>/);
  });

  describe('answers matches()', () => {
    class Asked extends Component.with(FormControl) {}
    define('server-asked', Asked);
    const element = new Asked();
    const attributes = { id: 'one', class: 'big red', title: 'a, b)', readonly: '' };
    for (const [name, text] of Object.entries(attributes)) element.setAttribute(name, text);
    element.attachInternals().states.add('busy');
    element.entered = true;

    const answers = {
      'server-asked#one.red[readonly]': true,
      '[title="a, b)"]': true,
      ':disabled, [readonly]': true,
      ':enabled:valid:defined, p': true,
      '*:state(busy):state(entered)': true,
      ':not( :disabled , :where(p, .blue) )': true,
      ':is(p, :not(p))': true,
      ':state(user-invalid)': false,
      ':hover, :focus-within': false,
      ':has(:focus-visible)': false,
      '.big .red': false,
      'form > *': false,
      '[title=a], #two, .bi': false,
    };
    for (const [selector, answer] of Object.entries(answers)) {
      it(`${answer} for ${selector}`, () => assert.equal(element.matches(selector), answer));
    }
  });
});
