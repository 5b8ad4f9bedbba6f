import { Component, html, prop, renderAsync, tag } from 'lamella';

@tag('remote-list')
@renderAsync
export class RemoteList extends Component {
  @prop src = '';
  names: string[] = [];

  async renderAsync(): Promise<void> {
    const response = await fetch(this.src);
    this.names = await response.json();
    this.requestUpdate();
  }

  renderingTemplate(): unknown {
    return html`
      <ul class="chips">
        ${this.names.map(
          (name) => html`
            <li>${name}</li>
          `,
        )}
      </ul>
    `;
  }
}
