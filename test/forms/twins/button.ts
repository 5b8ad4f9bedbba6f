// One of two forms with two buttons each, and what people and pages do to them.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { Idiomorph } from 'idiomorph';
import { buttonMarkup } from '../buttons.js';
import { attributeText, hasNativeCommands, isChromium } from './kinds.js';

const COMMANDS = [
  { commandfor: 'note', command: '--Say' },
  { commandfor: 'note', command: 'toggle-popover', type: 'button' },
];

/** Each is toggled as a whole. */
export const ATTRIBUTES = [
  { type: 'submit' },
  { type: 'reset' },
  { type: 'button' },
  { type: 'BUTTON' },
  { name: 'intent' },
  { name: 'a', value: 'save' },
  { disabled: '' },
  { form: 'far' },
  { formnovalidate: '' },
  { formaction: 'draft', formmethod: 'POST', formenctype: 'text/plain', formtarget: 'side' },
  { popovertarget: 'note', type: 'button' },
  ...(hasNativeCommands ? COMMANDS : []),
];

const PROPERTIES = ['formAction', 'formMethod', 'formEnctype', 'formTarget', 'formNoValidate'];

const pickFrom = (list, index) => list[index % list.length];

export class ButtonTwin {
  box = document.createElement('div');
  events = [];
  /** What the page does to events: `[type, method, capture]`. */
  meddling = [];

  constructor(scene, tag) {
    this.scene = scene;
    this.tag = tag;
    const merge = (indexes) => Object.assign({}, ...indexes.map((index) => ATTRIBUTES[index]));
    this.attributes = { one: merge(scene.one), two: merge(scene.two) };
  }

  markupOf(id) {
    return buttonMarkup(this.tag, attributeText({ id, ...this.attributes[id] }));
  }

  async open() {
    const { box, scene } = this;
    box.innerHTML = `<form id="form"><label id="label" for="one">Label</label>
      <${scene.field} id="text" name="a" ${scene.required ? 'required' : ''}></${scene.field}>
      <fieldset id="set"><p id="row-one">${this.markupOf('one')}</p></fieldset>
      <input type="hidden" name="z" value="z"><p id="row-two">${this.markupOf('two')}</p></form>
      <form id="far"></form><input id="last"><div id="note" popover="manual" style="inset: auto 0 0 auto">Note</div>`;
    document.body.append(box);
    for (const type of ['click', 'invalid', 'submit', 'reset', 'command']) {
      box.addEventListener(type, (event) => this.note(event), true);
    }
    for (const type of ['click', 'keydown', 'keypress', 'command']) {
      for (const capture of [true, false]) {
        const meddle = (event) => {
          const [wanted, method, phase] = this.meddling;
          if (wanted === type && phase === capture) event[method]();
        };
        box.addEventListener(type, meddle, capture);
      }
    }
    // The browser's message would take the keys.
    for (const type of ['submit', 'invalid'])
      box.addEventListener(type, (event) => event.preventDefault(), true);
    await this.updates();
  }

  close() {
    document.activeElement.blur();
    this.box.remove();
  }

  updates() {
    return Promise.all(['one', 'two', 'text'].map((id) => this.get(id).updateComplete));
  }

  get(id) {
    return this.box.querySelector(`#${id}`);
  }

  nameOf(node) {
    return node?.closest('[id]')?.id;
  }

  note({ type, target, submitter, source, command }) {
    const facts = [type, this.nameOf(target), this.nameOf(submitter ?? source), command];
    if (type === 'submit') facts.push(String(new URLSearchParams(new FormData(target, submitter))));
    if (submitter) facts.push(...PROPERTIES.map((name) => submitter[name]));
    this.events.push(facts.join(' '));
  }

  look() {
    const button = this.get('one');
    return {
      events: this.events.splice(0),
      data: String(new URLSearchParams(new FormData(this.get('form')))),
      members: ['type', 'name', 'value', 'disabled', ...PROPERTIES].map((name) => button[name]),
      form: button.form?.id,
      disabled: button.matches(':disabled'),
      isOpen: this.get('note').matches(':popover-open'),
    };
  }
}

async function click(element) {
  const { x, y, height } = (element.querySelector('b, button') ?? element).getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + 6), Math.round(y + height / 2)] });
}

export const PERSON_STEPS = {
  'click the button': (twin, id) => click(twin.get(id)),
  'click the label': (twin) => click(twin.get('label')),
  async 'press a key'(twin, id, index) {
    const key = pickFrom(['Enter', 'Space', 'x'], index);
    // Engines differ in whether cancelling the space bar on its way down prevents the click.
    if (key === 'Space' && !isChromium && /^key/.test(twin.meddling[0])) return;
    twin.get('last').focus();
    twin.get(id).focus();
    await sendKeys({ press: key });
    twin.events.push(`focus on ${twin.nameOf(document.activeElement)}`);
  },
  async 'press Enter in the field'(twin) {
    twin.get('text').focus();
    await sendKeys({ press: 'Enter' });
  },
  async 'press Tab'(twin) {
    twin.get('text').focus();
    await sendKeys({ press: 'Tab' });
    twin.events.push(`focus on ${twin.nameOf(document.activeElement)}`);
  },
};

export const PAGE_STEPS = {
  'click by script': (twin, id) => twin.get(id).click(),
  'dispatch a click'(twin, id) {
    // Only `click()` can tell at once that an event is over which was stopped short. Engines differ on a disabled button.
    if (/^stop/.test(twin.meddling[1]) || twin.get(id).matches(':disabled')) return;
    twin.get(id).dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
  },
  'toggle attributes'(twin, id, index) {
    const entries = Object.entries(pickFrom(ATTRIBUTES, index));
    const isOn = entries.every(([name, text]) => twin.attributes[id][name] === text);
    for (const [name, text] of entries) {
      if (isOn) delete twin.attributes[id][name];
      else twin.attributes[id][name] = text;
      if (isOn) twin.get(id).removeAttribute(name);
      else twin.get(id).setAttribute(name, text);
    }
    // Chromium does not make a native button a submit button again when its command goes.
    if (isOn && entries[0][0] === 'commandfor') PAGE_STEPS.clone(twin, id);
  },
  'set a property'(twin, id, index) {
    const [name, value] = pickFrom(
      [
        ['type', 'reset'],
        ['name', 'n'],
        ['value', 'v'],
        ['formMethod', 'dialog'],
        ['formAction', '/there'],
        ['formEnctype', 'nonsense'],
        ['formTarget', '_top'],
      ],
      index,
    );
    twin.get(id)[name] = twin.attributes[id][name.toLowerCase()] = value;
  },
  'toggle the fieldset': (twin) => twin.get('set').toggleAttribute('disabled'),
  'fill the field': (twin, id, index) => (twin.get('text').value = pickFrom(['', 'x'], index)),
  meddle(twin, id, index) {
    twin.meddling = pickFrom(
      [
        [],
        ['click', 'preventDefault', false],
        ['click', 'stopPropagation', false],
        ['click', 'stopPropagation', true],
        ['click', 'stopImmediatePropagation', false],
        ['keydown', 'preventDefault', false],
        ['keypress', 'preventDefault', false],
        ['command', 'preventDefault', true],
      ],
      index,
    );
  },
  move: (twin, id) => twin.get('form').append(twin.get(`row-${id}`)),
  clone: (twin, id) => twin.get(id).replaceWith(twin.get(id).cloneNode(true)),
  morph(twin, id) {
    Idiomorph.morph(twin.get(`row-${id}`), twin.markupOf(id), { morphStyle: 'innerHTML' });
  },
};
