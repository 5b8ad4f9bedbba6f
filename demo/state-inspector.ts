import { appStore, Component, html, onEnter, onExit, select, tag } from 'lamella';
import type { TemplateResult } from 'lit';

interface Entry {
  type: 'enter' | 'exit';
  name: string;
  reason: string;
}

const KEPT_EVENTS = 30;

/** Shows the app store, the levels, and each enter and exit as it happens. */
@tag('state-inspector')
export class StateInspector extends Component<{ events: Entry[] }> {
  @select(appStore, ({ app }) => app.currentState) current!: readonly string[];
  @select(appStore, ({ levels }) => levels) levels!: readonly string[];
  @select(appStore, (snapshot) => JSON.stringify(snapshot, null, 2)) snapshot!: string;

  // Where it lies over the page, it starts folded.
  readonly #startsOpen = matchMedia('(min-width: 80em)').matches;

  constructor() {
    super({ initialStates: { events: [] } });
  }

  connectedCallback(): void {
    super.connectedCallback();
    const { signal } = this;
    onEnter('*', (detail) => this.#record({ type: 'enter', ...detail }), { signal });
    onExit('*', (detail) => this.#record({ type: 'exit', ...detail }), { signal });
  }

  renderingTemplate(): TemplateResult {
    const { events } = this.state;
    const names = (list: readonly string[]): unknown => list.map((name) => html`<li>${name}</li>`);
    return html`
      <details ?open=${this.#startsOpen}>
        <summary>
          App store <span class="latest">${events[0] && `${events[0].type} ${events[0].name}`}</span>
        </summary>
        <div class="readout" tabindex="0">
          <h2>Entered</h2>
          <ul class="current">
            ${names(this.current)}
          </ul>
          <h2>Levels <small>top first</small></h2>
          <ol class="levels" reversed>
            ${names([...this.levels].reverse())}
          </ol>
          <details>
            <summary>Whole snapshot</summary>
            <pre>${this.snapshot}</pre>
          </details>
          <h2>Events <small>newest first</small></h2>
          <ol class="events">
            ${events.map(
              ({ type, name, reason }) =>
                html`<li><b class=${type}>${type}</b> <span>${name}</span> <small>${reason}</small></li>`,
            )}
          </ol>
        </div>
      </details>
    `;
  }

  #record(entry: Entry): void {
    this.setState({ events: [entry, ...this.state.events].slice(0, KEPT_EVENTS) });
  }
}
