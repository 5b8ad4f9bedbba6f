// The shapes that a ButtonControl can have. Each gives the markup of a button with attributes and a label.
import { ButtonControl, Component, html } from 'lamella';
import { LitElement } from 'lit';

class Wrapper extends Component.with(ButtonControl) {
  static control = 'button';
}

const CLASSES = {
  'shadow-button': class extends Wrapper {
    render() {
      return html`<button><slot></slot></button>`;
    }
  },
  'closed-lit-button': class extends ButtonControl(LitElement) {
    static control = 'button';
    static shadowRootOptions = { mode: 'closed' };
    render() {
      return html`<button type="button"><slot></slot></button>`;
    }
  },
  'light-button': class extends Wrapper {
    renderingTemplate() {
      return html`<button>Go</button>`;
    }
  },
  'parent-button': class extends Wrapper {},
  'plain-button': class extends Component.with(ButtonControl) {},
};

for (const [name, Class] of Object.entries(CLASSES)) customElements.define(name, Class);

export const BUTTON_TAGS = Object.keys(CLASSES);

export function buttonMarkup(tag, attributes = '') {
  const content = { 'light-button': '', 'parent-button': '<button><b>Go</b></button>' }[tag] ?? '<b>Go</b>';
  return `<${tag} ${attributes}>${content}</${tag}>`;
}
