// The same tests run in a browser, in jsdom and in happy-dom.
import {
  action,
  appStore,
  BackgroundImageArea,
  Bordered,
  Component,
  css,
  defineLazy,
  ElementsAligner,
  enterState,
  exitState,
  FormControl,
  html,
  isEntered,
  mediaQuery,
  prop,
  ReactiveStyles,
  Revealable,
  select,
  syncStates,
  tag,
  uiElement,
  uiEvent,
  whileConnected,
} from 'lamella';
import 'lamella/components';
import { createStore } from 'lamella/store';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { reset } from './reset.js';

const store = createStore((count: number = 0, { type }) => (type === 'add' ? count + 1 : count));

@tag('light-counter')
class LightCounter extends Component {
  static styles = css`
    :host {
      display: block;
    }
    output {
      color: green;
    }
  `;
  @prop count = 0;
  @select(store, (total) => total) total!: number;
  @uiElement('output') output!: HTMLOutputElement;

  @uiEvent('button', 'click') add() {
    this.count++;
    store.dispatch({ type: 'add' });
    this.emit('counted', this.count);
  }

  renderingTemplate() {
    return html`<output>${this.count} ${this.total}</output><button>Add</button>`;
  }
}

@tag('busy-panel')
@mediaQuery('(min-width: 100px)')
class BusyPanel extends Component.with(
  Revealable,
  ElementsAligner,
  BackgroundImageArea,
  Bordered,
  ReactiveStyles,
) {
  static styles = css`
    p {
      color: green;
    }
  `;
  log: string[] = [];

  @uiEvent('window', 'ping') ping() {
    this.log.push('ping');
  }
  @uiEvent('outside', 'click') outside() {
    this.log.push('outside');
  }
  @action act() {
    this.log.push('act');
  }
  @whileConnected stay() {
    return () => this.log.push('left');
  }

  render() {
    return html`<p>${this.entered ? 'open' : 'closed'}</p>
      <slot></slot>`;
  }
}

@tag('text-note')
class TextNote extends Component {
  renderingTemplate() {
    return '<b>Note</b>';
  }
}

@tag('name-field')
class NameField extends Component.with(FormControl) {
  static control = 'input';
  render() {
    return html`<input />`;
  }
}

@tag('wrapped-field')
class WrappedField extends Component.with(FormControl) {
  static control = 'input, select, textarea';
}

@tag('score-field')
class ScoreField extends Component.with(FormControl) {
  validate() {
    return this.value === '13' ? 'Unlucky' : '';
  }
}

const find = (selector: string): any => document.querySelector(selector);
const pause = () => new Promise((resolve) => setTimeout(resolve));
const press = (target: Element, key: string) =>
  target.dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true }),
  );

async function show(markup: string) {
  const box = document.createElement('div');
  box.innerHTML = markup;
  document.body.append(box);
  await pause();
  return find('#it');
}

function record(target: Element, ...types: string[]) {
  const heard: string[] = [];
  for (const type of types) target.addEventListener(type, () => heard.push(type));
  return heard;
}

const errors = vi.spyOn(console, 'error');
beforeEach(() => void errors.mockClear());
afterEach(async () => {
  await reset();
  expect(appStore.getState().app.currentState).toEqual([]);
  expect(errors.mock.calls).toEqual([]);
});

test('props, a light-DOM template, events and the store', async () => {
  const counter = await show('<light-counter id="it" count="4"></light-counter><text-note></text-note>');
  const heard = record(counter, 'counted');
  find('button').click();
  await counter.updateComplete;
  expect([counter.output.textContent, counter.getAttribute('count'), heard]).toEqual([
    '5 1',
    '5',
    ['counted'],
  ]);
  expect(find('text-note b').textContent).toBe('Note');
});

test('a state, by name and by button', async () => {
  const panel = await show(
    '<button commandfor="it" command="--toggle"></button><busy-panel id="it"></busy-panel>',
  );
  const heard = record(panel, 'enter', 'exit');
  find('button').click();
  await panel.updateComplete;
  expect([panel.shadowRoot.querySelector('p').textContent, panel.matches(':state(entered)')]).toEqual([
    'open',
    true,
  ]);
  expect(find('button').getAttribute('aria-expanded')).toBe('true');
  exitState(panel.stateName);
  await pause();
  expect([heard, panel.matches(':state(entered)')]).toEqual([['enter', 'exit'], false]);
});

test('listeners, actions and style props', async () => {
  const panel = await show(
    '<busy-panel id="it" border-width="2px"><button data-action="click->busy-panel#act"></button></busy-panel>',
  );
  window.dispatchEvent(new Event('ping'));
  find('button').click();
  document.body.click();
  expect(panel.style.borderWidth).toBe('2px');
  panel.remove();
  await pause();
  expect(panel.log).toEqual(['ping', 'act', 'outside', 'left']);
});

test('a lazy definition, and states in the address', async () => {
  const load = vi.fn(async () => customElements.define('lazy-note', class extends TextNote {}));
  defineLazy('lazy-note', load);
  const stop = syncStates({ url: true });
  await show('<lazy-note></lazy-note><lm-state-container id="it"></lm-state-container>');
  enterState('StateContainer-it');
  await expect
    .poll(() => [load.mock.calls.length, location.href.includes('StateContainer-it')])
    .toEqual([1, true]);
  stop();
});

test('a state that has no element is left for the reset', () => {
  enterState('nowhere');
  expect(isEntered('nowhere')).toBe(true);
});

for (const markup of [
  '<name-field id="it" required value="Ada"></name-field>',
  '<wrapped-field id="it" required value="Ada"><input></wrapped-field>',
]) {
  test(`the value and validity of ${markup}`, async () => {
    const field = await show(`<form><label for="it">Name</label>${markup}</form>`);
    const input = field.querySelector('input') ?? field.shadowRoot.querySelector('input');
    const heard = record(field, 'input', 'invalid');
    expect([input.value, field.checkValidity()]).toEqual(['Ada', true]);

    input.value = '';
    input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    expect([field.value, field.validity.valueMissing, field.checkValidity()]).toEqual(['', true, false]);
    expect(heard).toEqual(['input', 'invalid']);

    field.disabled = true;
    await field.updateComplete;
    expect([input.disabled, field.checkValidity()]).toEqual([true, true]);
    field.disabled = false;
    field.value = 'Bo';
    await field.updateComplete;
    expect([input.value, input.disabled, field.validity.valid]).toEqual(['Bo', false, true]);
    find('form').reset();
    find('form').checkValidity();
  });
}

for (const [markup, change] of [
  ['<textarea></textarea>', { value: 'b' }],
  ['<select><option value=""></option><option>b</option></select>', { value: 'b' }],
  ['<input type="checkbox" value="b">', { checked: true }],
] as const) {
  test(`the value and validity of a field around ${markup}`, async () => {
    const field = await show(
      `<form><wrapped-field id="it" name="a" required>${markup}</wrapped-field></form>`,
    );
    expect(field.checkValidity()).toBe(false);
    Object.assign(field.firstElementChild, change).dispatchEvent(new Event('input', { bubbles: true }));
    expect([field.value, field.checkValidity()]).toEqual(['b', true]);
  });
}

test('a field with no control', async () => {
  const field = await show('<score-field id="it" required></score-field>');
  expect(field.validity.valueMissing).toBe(true);
  field.commit('13');
  expect([field.checkValidity(), field.validationMessage]).toEqual([false, 'Unlucky']);
  field.value = '7';
  expect(field.reportValidity()).toBe(true);
});

for (const markup of [
  '<lm-popup id="it" label="Details">Text</lm-popup>',
  '<lm-popup id="it" label="Details" modeless>Text</lm-popup>',
  '<lm-state-container id="it" duration="20">Text</lm-state-container>',
  '<lm-menu id="it"><button>Copy</button></lm-menu>',
]) {
  test(`${markup} enters and exits`, async () => {
    const element = await show(`<button commandfor="it" command="--toggle">Open</button>${markup}`);
    const dialog = element.shadowRoot?.querySelector('dialog');
    const heard = record(element, 'enter', 'exit');
    find('button').click();
    await pause();
    expect([element.entered, dialog?.open ?? true]).toEqual([true, true]);
    exitState(element.stateName);
    await expect.poll(() => [heard, dialog?.open ?? false]).toEqual([['enter', 'exit'], false]);
  });
}

// A browser closes a dialog only for a real key.
test.skipIf('__vitest_browser__' in globalThis)('Escape closes a popup', async () => {
  const popup = await show('<lm-popup id="it" label="Details" entered>Text</lm-popup>');
  press(popup, 'Escape');
  await expect.poll(() => popup.entered).toBe(false);
});

test('a menu closes when an item is chosen', async () => {
  const menu = await show(
    '<button commandfor="it" command="--toggle"></button><lm-menu id="it"><button id="copy">Copy</button></lm-menu>',
  );
  find('button').click();
  await pause();
  find('#copy').click();
  await expect.poll(() => menu.entered).toBe(false);
});

test('tabs follow clicks and arrows', async () => {
  await show(`<lm-tabs label="Pages"><button commandfor="one" command="--enter">One</button><button commandfor="two" command="--enter">Two</button></lm-tabs>
    <lm-state-container id="one" state-group="pages" entered></lm-state-container><lm-state-container id="two" state-group="pages"></lm-state-container>`);
  const [first, second] = document.querySelectorAll('button');
  second.click();
  await expect
    .poll(() => [isEntered('StateContainer-two'), second.getAttribute('aria-selected')])
    .toEqual([true, 'true']);
  second.focus();
  press(second, 'ArrowLeft');
  await expect
    .poll(() => [isEntered('StateContainer-one'), document.activeElement === first])
    .toEqual([true, true]);
});
