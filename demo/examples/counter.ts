import {
  Component,
  prop,
  reaction,
  tag,
  uiElement,
  uiEvent,
} from 'lamella';

@tag('step-counter')
export class StepCounter extends Component {
  @uiElement('output') output!: HTMLOutputElement;

  @prop stepSize = 1;
  @prop count = 0;

  @uiEvent('.more', 'click')
  add(): void {
    this.count += this.stepSize;
  }

  @reaction('count')
  show(): void {
    this.output.value = String(this.count);
  }
}
