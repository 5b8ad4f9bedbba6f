import { Component, css, tag, uiElement, uiEvent } from 'lamella';

@tag('lamp-panel')
export class LampPanel extends Component {
  static stateLabel = 'Panel';
  static styles = css`
    :host([entered]) {
      background: gold;
      color: black;
    }
  `;

  @uiElement('output') output!: HTMLOutputElement;

  @uiEvent('this', 'enter exit')
  report({ type, detail }: CustomEvent): void {
    this.output.value = `${type}: ${detail.name}`;
  }
}
