import { Component, html, prop, tag } from 'lamella';

@tag('plain-script')
export class PlainScript extends Component {
  @prop language = 'JavaScript';

  renderingTemplate() {
    return html`${this.language}`;
  }
}
