import { Component, mediaQuery, tag, uiElement, uiEvent } from 'lamella';

@tag('pointer-pad')
@mediaQuery('(min-width: 48em)')
export class PointerPad extends Component {
  @uiElement('output') output!: HTMLOutputElement;

  @uiEvent('this', 'pointermove')
  track({ clientX, clientY }: PointerEvent): void {
    this.output.value = [clientX, clientY].map(Math.round).join(' × ');
  }
}
