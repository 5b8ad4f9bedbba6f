// An element that uses all that starts something when it is connected.
import {
  action,
  Component,
  css,
  html,
  mediaQuery,
  select,
  tag,
  uiElement,
  uiEvent,
  whileConnected,
} from 'lamella';
import { BackgroundImageArea, ElementsAligner, FormControl, ReactiveStyles, Revealable } from 'lamella';
import { createStore } from 'lamella/store';
import type { PropertyValues } from 'lit';

const store = createStore((count: number = 3) => count);
export const subscriptions: unknown[] = [];
const counted = { ...store, subscribe: (listener: () => void) => (subscriptions.push(listener), () => {}) };

@tag('every-feature')
@mediaQuery('(min-width: 1px)')
export class EveryFeature extends Component.with(
  Revealable,
  ElementsAligner,
  BackgroundImageArea,
  ReactiveStyles,
) {
  static stateLabel = 'Feature';

  @select(counted, (count) => count) count!: number;
  @uiElement('p') text!: HTMLElement;
  status = 'closed';

  @uiEvent('window', 'resize') @uiEvent('p', 'click') hear() {}
  @action act() {}
  @whileConnected stay() {}

  willUpdate(changed: PropertyValues) {
    if (changed.has('entered') && this.entered) this.status = 'open';
  }

  render() {
    return html`<p>${this.status} ${this.count}</p>`;
  }
}

@tag('light-note')
export class LightNote extends Component {
  static styles = css`
    b {
      color: green;
    }
  `;

  renderingTemplate() {
    return html`<b>Note</b>`;
  }
}

@tag('name-field')
export class NameField extends Component.with(FormControl) {
  static control = 'input';

  render() {
    return html`<input />`;
  }
}
