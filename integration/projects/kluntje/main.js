import { onEvent, removeEvent, waitForInitialization } from '@kluntje/js-utils/lib/dom-helpers';
import { Component, define } from 'lamella';
import { Kluntje } from './kluntje.js';

class ClickCount extends Component.with(Kluntje) {
  constructor() {
    super({ ui: { output: 'output :-one', buttons: 'button' }, initialStates: { count: 0 } });
  }

  afterComponentRender() {
    onEvent(this.ui.buttons, 'click', this.add, this);
  }

  add() {
    this.setState({ count: this.state.count + 1 });
    this.ui.output.value = this.state.count;
    if (this.state.count === 2) removeEvent(this.ui.buttons, 'click', this.add, this);
  }
}
define('click-count', ClickCount);

const counter = document.querySelector('click-count');
const steps = [counter.state.initialized];
counter.addEventListener('kl-component-initialized', () => steps.push('event'));
window.started = waitForInitialization(counter).then(() => [...steps, counter.state.initialized]);
