import { consume, createContext, provide } from '@lit/context';
import { Task } from '@lit/task';
import { Component, html, prop, tag, uiEvent } from 'lamella';

const language = createContext<string>('language');

@tag('language-scope')
export class LanguageScope extends Component {
  @provide({ context: language }) @prop accessor language = 'en';
}

@tag('local-greeting')
export class LocalGreeting extends Component {
  @consume({ context: language, subscribe: true }) @prop accessor language = '';

  #greeting = new Task(this, {
    task: async ([code], { signal }) => (await fetch(`/greeting/${code}`, { signal })).text(),
    args: () => [this.language],
  });

  render() {
    return html`<p>${this.#greeting.render({ pending: () => 'Loading', complete: (text) => text })}</p>`;
  }
}

@tag('star-rating')
export class StarRating extends Component {
  static formAssociated = true;

  #internals = this.attachInternals();

  @prop({ reactions: ['submitAs'], reactOnInit: true }) value = 0;

  @uiEvent('button', 'click')
  raise() {
    this.value++;
  }

  submitAs(value: number) {
    this.#internals.setFormValue(String(value));
    this.#internals.setValidity({ valueMissing: value === 0 }, 'Give at least one star.');
  }

  formResetCallback() {
    this.value = 0;
  }
}

/** Asks for its internals only after Lamella has had a use for them. */
@tag('late-internals')
export class LateInternals extends Component {
  claim() {
    this.attachInternals().states.add('claimed');
  }
}
