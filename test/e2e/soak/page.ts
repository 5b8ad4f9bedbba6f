import { action, appStore, Component, css, html, onEnter, prop, select, setMonitor } from 'lamella';
import { subscribe, tag, uiElement, uiEvent } from 'lamella';
import { debounce } from 'lamella/decorators';
import { createStore } from 'lamella/store';

const BATCH = 100;
const counts = { connects: 0, clicks: 0, actions: 0, pings: 0, enters: 0, exits: 0, saves: 0 };
const store = createStore((count = 0) => count + 1);
let subscriptions = 0;
let serial = 0;

const countedStore = {
  getState: store.getState,
  subscribe(listener) {
    const unsubscribe = store.subscribe(listener);
    subscriptions++;
    return () => (subscriptions--, unsubscribe());
  },
};

class Row extends Component {
  static styles = css`
    :host {
      display: block;
    }
  `;

  @prop count = 0;
  @uiElement('button') button;
  @select(countedStore, (count) => count) dispatches;

  connectedCallback() {
    super.connectedCallback();
    counts.connects++;
    onEnter(`UI-${this.id}`, () => this.count++, { signal: this.signal });
  }

  enter() {
    counts.enters++;
    this.addLevel();
  }

  exit() {
    counts.exits++;
    this.removeLevel(60_000);
  }

  @uiEvent('button', 'click')
  clicked() {
    counts.clicks++;
  }

  @uiEvent('window', 'ping')
  @uiEvent('outside', 'ping')
  pinged() {
    counts.pings++;
  }

  // Its timer is still running when the element leaves.
  @uiEvent('this', 'click')
  @debounce(60_000)
  save() {
    counts.saves++;
  }

  @action act() {
    counts.actions++;
  }
}

@tag('light-row')
class LightRow extends Row {
  constructor() {
    super({ props: { label: '' } });
  }
}

@tag('shadow-row')
class ShadowRow extends Row {
  render() {
    return html`${this.count}<slot></slot>`;
  }
}

subscribe('app.currentState', () => {});
setMonitor({ enter() {} });

const nextTask = (delay = 0) => new Promise((resolve) => setTimeout(resolve, delay));

function rowMarkup(_, index) {
  const name = index % 4 ? 'light-row' : 'shadow-row';
  // No id comes twice, so anything that is kept by name piles up.
  const id = `row-${serial++}`;
  return `<${name} id="${id}" state-group="of-${id}" label="a">
    <button commandfor="${id}" command="--enter" data-action="click->${name}#act"></button>
  </${name}>`;
}

/** Connects, uses, moves and removes `total` elements. Gives what they did, and what is left of them. */
window.soak = async (total) => {
  const [first, second] = document.querySelectorAll('section');
  for (const key in counts) counts[key] = 0;
  for (let done = 0; done < total; done += BATCH) {
    first.innerHTML = Array.from({ length: BATCH }, rowMarkup).join('');
    await nextTask();
    for (const row of first.children) row.button.click();
    second.append(...first.children);
    document.body.dispatchEvent(new Event('ping', { bubbles: true }));
    store.dispatch({ type: 'add' });
    await nextTask();
    second.replaceChildren();
  }
  await nextTask(50);
  return { counts, subscriptions, sheets: document.adoptedStyleSheets.length, store: appStore.getState() };
};
