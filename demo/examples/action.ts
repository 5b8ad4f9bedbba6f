import { action, Component, tag, uiElement } from 'lamella';

@tag('dice-cup')
export class DiceCup extends Component {
  @uiElement('output') output!: HTMLOutputElement;

  @action
  roll(): void {
    const pips = 1 + Math.floor(Math.random() * 6);
    this.output.value = String(pips);
  }
}
