import { Component, prop, tag, uiElement, uiEvent } from '@kluntje/core';

@tag('step-counter')
export class StepCounter extends Component {
  @uiElement('output') output!: HTMLOutputElement;
  @uiElement('.more') more!: HTMLButtonElement;

  @prop({ defaultValue: 1 }) stepSize!: number;
  @prop({ defaultValue: 0, reactions: ['show'], reactOnInit: true }) count!: number;

  @uiEvent('more', 'click')
  add() {
    this.count += this.stepSize;
  }

  show(count: number) {
    this.output.value = String(count);
  }
}
