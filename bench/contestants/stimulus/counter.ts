import { Application, Controller } from '@hotwired/stimulus';

class CounterController extends Controller {
  static targets = ['output', 'more'];
  static values = { stepSize: { type: Number, default: 1 }, count: Number };

  declare readonly outputTarget: HTMLOutputElement;
  declare stepSizeValue: number;
  declare countValue: number;

  add() {
    this.countValue += this.stepSizeValue;
  }

  countValueChanged(count: number) {
    this.outputTarget.value = String(count);
  }
}

Application.start().register('counter', CounterController);
