// Every class is made twice: with Lit's `@property`, and with Lamella's `@prop`.
import { consume, createContext, provide } from '@lit/context';
import { Component, html, prop, type PropOptions } from 'lamella';
import { LitElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';

const language = createContext<string>('language');

// A prop reflects what was set, unless that is an object.
const litProperty = ({ type }: PropOptions) => property({ type, reflect: type !== Array });

const [Base, reactive] = {
  lit: [LitElement, litProperty],
  'bare LitElement': [LitElement, prop],
  Component: [Component, prop],
}[process.argv[2]] as [typeof LitElement, typeof litProperty];

class PriceTag extends Base {
  @reactive({ type: Number }) accessor price = 1;
  @reactive({ type: String }) accessor size = 'm';
  @reactive({ type: Boolean }) accessor sale = false;
  @reactive({ type: Array }) accessor notes: string[] = [];
  @reactive({ type: String }) accessor band = '';
  total = 0;
  changes = '';

  willUpdate(changed: PropertyValues) {
    if (changed.has('price')) this.total = this.price * 2;
    if (this.total > 10) this.band = 'high';
    this.changes = ['price', 'size', 'sale', 'notes', 'band']
      .filter((name) => changed.has(name))
      .map((name) => `${name} was ${changed.get(name)}`)
      .join();
  }

  render() {
    return html`<output>${this.total} ${this.size} ${this.sale} ${this.notes.join()}</output>`;
  }
}
customElements.define('price-tag', PriceTag);

class ChangeList extends PriceTag {
  render() {
    return html`${this.changes}`;
  }
}
customElements.define('change-list', ChangeList);

class LanguageScope extends Base {
  @provide({ context: language }) @reactive({ type: String }) accessor language = 'en';

  render() {
    return html`<slot></slot>`;
  }
}
customElements.define('language-scope', LanguageScope);

class LocalGreeting extends Base {
  @consume({ context: language }) @reactive({ type: String }) accessor language = '';

  render() {
    return html`Hello in ${this.language}`;
  }
}
customElements.define('local-greeting', LocalGreeting);
