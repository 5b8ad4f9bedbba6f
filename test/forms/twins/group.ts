// One of two forms with a radio group, and what people and pages do to them.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { Idiomorph } from 'idiomorph';
import { Component, FormControl, html } from 'lamella';
import { repeat } from 'lit/directives/repeat.js';
import { register } from '../../support/elements.js';
import { attributeText, isFirefox } from './kinds.js';

const VALUES = ['a', 'b', 'c', 'late'];
const FIRST_OPTIONS = VALUES.slice(0, 3);

const pickFrom = (list, index) => list[index % list.length];

class Group extends Component.with(FormControl) {
  static control = 'input';
  options = FIRST_OPTIONS;

  view() {
    return repeat(
      this.options,
      (value) => value,
      (value) => html`<label><input type="radio" value=${value} />${value}</label>`,
    );
  }
}

const inShadowRoot = (mode) =>
  class extends Group {
    static shadowRootOptions = { mode };
    render() {
      return this.view();
    }
  };

/** The tag for each place where an element can have its buttons. */
export const GROUP_TAGS = {
  children: register(class extends Group {}),
  'named children': register(class extends Group {}),
  'shadow root': register(inShadowRoot('open')),
  'closed shadow root': register(inShadowRoot('closed')),
  'light template': register(
    class extends Group {
      renderingTemplate() {
        return this.view();
      }
    },
  ),
};

export class GroupTwin {
  box = document.createElement('div');
  events = [];
  options = FIRST_OPTIONS;
  /** Whether anything has chosen since the last reset. */
  isEdited = false;
  cancelled;

  /** `tag` is the element's, or nothing for the native twin. */
  constructor(scene, tag) {
    this.scene = scene;
    this.tag = tag;
    this.hasChildren = scene.place.endsWith('children');
    this.name = 'a';
    this.flags = scene.required ? { required: '' } : {};
    this.default = scene.value === null ? undefined : VALUES[scene.value];
  }

  radioMarkup(value) {
    const attributes = { type: 'radio', value };
    if (!this.tag || this.scene.place === 'named children') attributes.name = this.name;
    if (!this.tag) Object.assign(attributes, this.flags, value === this.default && { checked: '' });
    return `<label><input${attributeText(attributes)}>${value}</label>`;
  }

  get markup() {
    const radios = this.options.map((value) => this.radioMarkup(value)).join('');
    if (!this.tag) return `<span id="field">${radios}</span>`;
    const attributes = { id: 'field', ...this.flags, ...(this.default && { value: this.default }) };
    if (this.scene.place !== 'named children') attributes.name = this.name;
    return `<${this.tag}${attributeText(attributes)}>${this.hasChildren ? radios : ''}</${this.tag}>`;
  }

  async open() {
    const { box } = this;
    box.innerHTML = `<input id="first"><form id="form"><input type="hidden" name="a" value="before">
      <fieldset id="set"><div id="row">${this.markup}</div></fieldset><input type="hidden" name="a" value="after">
      <button id="send">Send</button></form><input id="last">`;
    document.body.append(box);
    for (const type of ['input', 'change', 'invalid', 'submit', 'reset']) {
      box.addEventListener(type, (event) => this.note(event), true);
    }
    for (const type of ['click', 'reset']) {
      box.addEventListener(type, (event) => type === this.cancelled && event.preventDefault());
    }
    box.addEventListener('reset', (event) => (this.isEdited &&= event.defaultPrevented));
    for (const type of ['submit', 'invalid'])
      box.addEventListener(type, (event) => event.preventDefault(), true);
    await this.updates();
  }

  async updates() {
    await this.field.updateComplete;
    await this.field.updateComplete;
  }

  note({ type }) {
    const isEdit = type === 'input' || type === 'change';
    this.isEdited ||= isEdit;
    // The element is one field, and has one `invalid` event where each native button has its own.
    const isRepeat = type === 'invalid' && !this.tag && this.events.at(-1) === type;
    if (!isRepeat) this.events.push(isEdit ? `${type} with ${this.value} and ${this.data}` : type);
  }

  get(id) {
    return this.box.querySelector(`#${id}`);
  }

  get field() {
    return this.get('field');
  }

  get radios() {
    return [...(this.field.renderRoot ?? this.field).querySelectorAll('input')];
  }

  get value() {
    return this.tag ? this.field.value : (this.radios.find(({ checked }) => checked)?.value ?? '');
  }

  get data() {
    return String(new URLSearchParams(new FormData(this.get('form'))));
  }

  get focused() {
    const radio = this.radios.find((each) => each.getRootNode().activeElement === each);
    return radio?.value ?? document.activeElement.id;
  }

  get appearance() {
    const judge = this.tag ? this.field : this.radios[0];
    return {
      events: this.events.splice(0),
      shown: this.radios.map((radio) => `${radio.value} ${radio.checked} ${radio.matches(':disabled')}`),
      focus: this.focused,
      invalid: judge.matches(':invalid'),
    };
  }

  ask() {
    const judge = this.tag ? this.field : this.radios[0];
    const answers = { data: this.data, valid: this.get('form').checkValidity(), value: this.value };
    const message = judge.willValidate ? judge.validationMessage : '';
    return { ...answers, message, willValidate: judge.willValidate, events: this.events.splice(0) };
  }

  focus() {
    const target = this.tag ? this.field : (this.radios.find(({ checked }) => checked) ?? this.radios[0]);
    target.focus();
  }

  /** Gives the group other options. The native one and an element's children get them from `change`. */
  setOptions(options, change) {
    document.activeElement.blur();
    this.options = options;
    if (!this.tag || this.hasChildren) return change();
    this.field.options = options;
    this.field.requestUpdate();
    this.field.performUpdate();
  }
}

export const PERSON_STEPS = {
  async 'press a key'(twin, index) {
    const key = pickFrom(['ArrowDown', 'ArrowUp', 'Space', 'Enter'], index);
    twin.focus();
    if (twin.options.includes(twin.focused)) await sendKeys({ press: key });
  },
  async 'press Tab'(twin, index) {
    twin.get('first').focus();
    await sendKeys({ press: 'Tab' });
    // With none chosen, Firefox stops at each button.
    if (index % 2 && !isFirefox) await sendKeys({ press: 'Tab' });
  },
  async 'click a button or its label'(twin, index) {
    const { x, y, width, height } = pickFrom(twin.radios, index).parentNode.getBoundingClientRect();
    const position = [x + (index % 2 ? width - 3 : 10), y + height / 2].map(Math.round);
    await sendMouse({ type: 'click', position });
  },
};

function toggleFlag(twin, name) {
  document.activeElement.blur();
  if (name in twin.flags) delete twin.flags[name];
  else twin.flags[name] = '';
  for (const holder of twin.tag ? [twin.field] : twin.radios) holder.toggleAttribute(name);
}

export const PAGE_STEPS = {
  'set the value'(twin, index) {
    const value = pickFrom([...twin.options, ''], index);
    twin.isEdited = true;
    if (twin.tag) twin.field.value = value;
    else for (const radio of twin.radios) radio.checked = radio.value === value;
  },
  'choose inside'(twin, index) {
    twin.isEdited = true;
    pickFrom(twin.radios, index).checked = true;
  },
  'click by script': (twin, index) => pickFrom(twin.radios, index).click(),
  'set the default'(twin, index) {
    // The element's attribute acts as that of an `<input>`, which an edit overrules.
    if (twin.isEdited || twin.hasMorphed) return;
    twin.default = pickFrom([...VALUES, undefined], index);
    if (twin.tag) twin.field.defaultValue = twin.default;
    else for (const radio of twin.radios) radio.defaultChecked = radio.value === twin.default;
    // A native button that has lost its tick to another ignores its attribute until a reset.
    if (!twin.tag) for (const radio of twin.radios) radio.checked = radio.defaultChecked;
  },
  'add an option'(twin) {
    if (twin.options.includes('late') || (twin.default === 'late' && twin.isEdited)) return;
    twin.setOptions([...twin.options, 'late'], () =>
      twin.field.insertAdjacentHTML('beforeend', twin.radioMarkup('late')),
    );
  },
  'remove an option'(twin, index) {
    const radio = pickFrom(twin.radios, index);
    // A template's option gets its tick back when it returns.
    if (twin.options.length === 1 || radio.value === 'late') return;
    twin.setOptions(
      twin.options.filter((value) => value !== radio.value),
      () => radio.parentNode.remove(),
    );
  },
  rename(twin, index) {
    twin.name = pickFrom(['a', 'b'], index);
    const isOnHost = twin.tag && twin.scene.place !== 'named children';
    for (const holder of isOnHost ? [twin.field] : twin.radios) holder.name = twin.name;
  },
  'toggle required': (twin) => toggleFlag(twin, 'required'),
  'toggle disabled': (twin) => toggleFlag(twin, 'disabled'),
  'toggle the fieldset'(twin) {
    document.activeElement.blur();
    twin.get('set').toggleAttribute('disabled');
  },
  reset: (twin) => twin.get('form').reset(),
  submit: (twin) => twin.get('form').requestSubmit(),
  focus: (twin) => twin.focus(),
  'cancel events': (twin, index) => (twin.cancelled = pickFrom(['click', 'reset', ''], index)),
  move(twin) {
    document.activeElement.blur();
    twin.get('set').append(twin.get('row'));
  },
  clone(twin) {
    if (!twin.hasChildren) return;
    // A lone button with a name is no group, unless the element has a `value`.
    if (twin.scene.place === 'named children' && twin.options.length === 1 && !twin.default) return;
    document.activeElement.blur();
    twin.get('row').replaceWith(twin.get('row').cloneNode(true));
  },
  morph(twin) {
    if (!twin.hasChildren) return;
    document.activeElement.blur();
    twin.hasMorphed = true;
    Idiomorph.morph(twin.get('row'), twin.markup, { morphStyle: 'innerHTML' });
  },
};
