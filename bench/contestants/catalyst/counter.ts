import { attr, controller, target } from '@github/catalyst';

@controller('step-counter')
export class StepCounterElement extends HTMLElement {
  @target output!: HTMLOutputElement;
  @target more!: HTMLButtonElement;

  @attr stepSize = 1;
  @attr count = 0;

  add() {
    this.count += this.stepSize;
  }

  // Catalyst writes the default to the attribute, so this also shows the first count.
  attributeChangedCallback(name: string) {
    if (name === 'data-count') this.output.value = String(this.count);
  }
}
