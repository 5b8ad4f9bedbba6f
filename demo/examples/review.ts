import { Component, FormControl, html, tag } from 'lamella';

@tag('code-field')
export class CodeField extends Component.with(FormControl) {
  static control = 'input';

  validate(): string {
    const fits = /^([a-z]{2}\d+)?$/i.test(this.value);
    return fits ? '' : 'Two letters and a number, as in MU12.';
  }

  render(): unknown {
    return html`
      <input part="input" placeholder="MU12" />
    `;
  }
}

@tag('score-field')
export class ScoreField extends Component.with(FormControl) {
  constructor() {
    super();
    this.attachInternals().role = 'group';
  }

  renderingTemplate(): unknown {
    return ['1', '2', '3', '4', '5'].map(
      (stars) => html`
        <button
          type="button"
          aria-label="Clarity ${stars}"
          aria-pressed=${stars === this.value}
          ?disabled=${this.matches(':disabled')}
          @click=${() => this.commit(stars)}
        >
          ${stars <= this.value ? '★' : '☆'}
        </button>
      `,
    );
  }
}

const form = document.querySelector<HTMLFormElement>('#review')!;
const output = form.querySelector('output')!;

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const data = Object.fromEntries(new FormData(form));
  output.value = JSON.stringify(data);
});

function showRefusal(): void {
  const field = form.querySelector<CodeField>(':invalid');
  output.value = field?.validationMessage ?? '';
}
// The event does not bubble, so it is captured.
form.addEventListener('invalid', showRefusal, true);
