import { Component, prop, tag, uiElement, uiEvent } from 'lamella';

@tag('step-counter')
export class StepCounter extends Component {
  @uiElement('output') output!: HTMLOutputElement;
  @uiElement('.more') more!: HTMLButtonElement;

  @prop stepSize = 1;
  @prop({ reactions: ['show'], reactOnInit: true }) count = 0;

  @uiEvent('more', 'click')
  add() {
    this.count += this.stepSize;
  }

  show(count: number) {
    this.output.value = String(count);
  }
}
