import { Component, html, prop, renderAsync, tag } from 'lamella';

@tag('remote-list')
@renderAsync
export class RemoteList extends Component {
  @prop src = '';
  names: string[] | undefined;
  message = 'Loading…';

  async renderAsync(): Promise<void> {
    try {
      const response = await fetch(this.src);
      if (!response.ok) throw new Error(response.statusText);
      this.names = await response.json();
    } catch {
      this.message = 'The list could not be loaded.';
    }
    this.requestUpdate();
  }

  renderingTemplate(): unknown {
    if (!this.names)
      return html`
        <p>${this.message}</p>
      `;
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
