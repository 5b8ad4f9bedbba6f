import { attr, FASTElement, nullableNumberConverter } from '@microsoft/fast-element';

export { flush } from './flush.js';

export class StepCounter extends FASTElement {
  output?: HTMLOutputElement;
  more?: HTMLButtonElement;

  @attr({ attribute: 'step-size', converter: nullableNumberConverter }) stepSize = 1;
  @attr({ converter: nullableNumberConverter }) count = 0;

  add = () => {
    this.count += this.stepSize;
  };

  connectedCallback() {
    super.connectedCallback();
    this.output = this.querySelector('output')!;
    this.more = this.querySelector<HTMLButtonElement>('.more')!;
    this.more.addEventListener('click', this.add);
    this.countChanged();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.more?.removeEventListener('click', this.add);
  }

  countChanged() {
    if (this.output) this.output.value = String(this.count);
  }
}

StepCounter.define({ name: 'step-counter', shadowOptions: null });
