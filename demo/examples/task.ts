import { Task } from '@lit/task';
import { Component, html, prop, tag, uiElement, uiEvent } from 'lamella';

@tag('mineral-search')
export class MineralSearch extends Component {
  @prop query = '';
  @uiElement('input') field!: HTMLInputElement;

  #found = new Task(this, {
    args: () => [this.query.toLowerCase()],
    task: async ([query], { signal }) => {
      const response = await fetch('minerals.json', { signal });
      if (!response.ok) throw new Error(response.statusText);
      const names: string[] = await response.json();
      return names.filter((name) => name.toLowerCase().includes(query));
    },
  });

  @uiEvent('field', 'input')
  @uiEvent('window', 'pageshow')
  search(): void {
    this.query = this.field.value;
  }

  renderingTemplate(): unknown {
    const text = this.#found.render({
      pending: () => 'Loading…',
      complete: (names) => names.join(', ') || 'Nothing found.',
      error: () => 'The list could not be loaded.',
    });
    return html`
      <label>
        Find a mineral
        <input type="search" .value=${this.query} />
      </label>
      <output>${text}</output>
    `;
  }
}
