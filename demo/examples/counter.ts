import { Component, prop, tag, uiElement, uiEvent } from 'lamella';

@tag('step-counter')
export class StepCounter extends Component {
  @uiElement('output') output!: HTMLOutputElement;

  @prop stepSize = 1;
  @prop({ reactions: ['show'], reactOnInit: true }) count = 0;

  @uiEvent('.more', 'click')
  add(): void {
    this.count += this.stepSize;
  }

  show(count: number): void {
    this.output.value = String(count);
  }
}
