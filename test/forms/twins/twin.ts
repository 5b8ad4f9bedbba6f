// One of two forms that must behave alike: one with a native field, one with a `FormControl` in its place.
import { attributeText, controlMarkup, isChromium, isFirefox, KINDS } from './kinds.js';

const EVENTS = ['click', 'input', 'change', 'invalid', 'submit', 'reset'];

const NEIGHBOURS = {
  none: '',
  box: '<input id="neighbour" name="z" type="checkbox" checked>',
  text: '<input id="neighbour" name="a" value="z">',
};

export class Twin {
  box = document.createElement('div');
  events = [];
  /** The type of event that the form cancels. */
  cancelled;
  /** Whether a step has changed the field's content since the last reset. */
  isEdited = false;
  /** Whether a step has changed the markup of the native field itself. */
  isChangedInside = false;
  isMorphed = false;
  /** The caret is not compared where a browser may select text, or in a field that was rendered anew. */
  isCaretUnknown = !isChromium;
  isShownInvalidUnknown = false;
  customMessage = '';

  /** `tag` is the element's, or nothing for the native twin. */
  constructor(scene, tag) {
    this.scene = scene;
    this.tag = tag;
    this.kind = KINDS[scene.kind];
    this.isChild = scene.place.endsWith('child');
    this.options = this.kind.options;
    /** What a server would write now. */
    this.attributes = { name: 'a' };
    if (scene.required) this.attributes.required = '';
    if (scene.value !== null && scene.kind !== 'file') this.attributes.value = this.pick(scene.value);
    if (!this.isChild) this.forgetInnerAttributes();
  }

  pick(index) {
    return this.kind.values[index % this.kind.values.length];
  }

  /** Whether the scene writes the attribute on the element, and not on the native field in it. */
  isOnHost(name) {
    return name === 'name' ? this.scene.place !== 'named child' : this.scene.onHost.includes(name);
  }

  /** What is set on a rendered field is not in the markup, so a copy of the element starts without it. */
  forgetInnerAttributes() {
    this.attributes = this.attributesOf(true);
    this.options = this.kind.options;
  }

  attributesOf(host) {
    return Object.fromEntries(
      Object.entries(this.attributes).filter(([name]) => this.isOnHost(name) === host),
    );
  }

  get childMarkup() {
    return this.isChild ? controlMarkup(this.kind, this.attributesOf(false), this.options) : '';
  }

  get markup() {
    if (!this.tag) return controlMarkup(this.kind, { id: 'field', ...this.attributes }, this.options);
    return `<${this.tag} id="field"${attributeText(this.attributesOf(true))}>${this.childMarkup}</${this.tag}>`;
  }

  open() {
    const { box, scene } = this;
    box.innerHTML = `<button id="first">.</button><form id="form"><label id="label" for="field">Label</label>
      <fieldset id="set"><div id="row">${this.markup}</div></fieldset><div id="elsewhere"></div>
      ${NEIGHBOURS[scene.neighbour]}${scene.button ? '<button id="send">Send</button>' : ''}
      <button id="clear" type="reset">Reset</button></form><button id="last">.</button><p id="hint">Hint</p>`;
    document.body.append(box);
    for (const type of EVENTS) box.addEventListener(type, (event) => this.note(event), true);
    for (const type of ['keydown', 'keypress', 'click', 'reset']) {
      this.form.addEventListener(type, (event) => type === this.cancelled && event.preventDefault());
    }
    box.addEventListener('submit', (event) => event.preventDefault());
    box.addEventListener('reset', (event) => (this.isEdited &&= event.defaultPrevented));
    // The browser's message would take the keys.
    box.addEventListener('invalid', (event) => event.preventDefault(), true);
  }

  note({ type, target }) {
    const isEdit = type === 'input' || type === 'change';
    this.isEdited ||= type === 'input' && this.nameOf(target) === 'field';
    this.events.push(`${type} at ${this.nameOf(target)}${isEdit ? ` with ${this.data}` : ''}`);
  }

  get(id) {
    return this.box.querySelector(`#${id}`);
  }

  get form() {
    return this.get('form');
  }

  get field() {
    return this.get('field');
  }

  get control() {
    const { field } = this;
    return this.tag ? (field.renderRoot ?? field).querySelector('input, select, textarea') : field;
  }

  holderOf(name) {
    return this.isOnHost(name) ? this.field : this.control;
  }

  nameOf(node) {
    return node.closest('[id]')?.id ?? 'page';
  }

  get data() {
    return [...new FormData(this.form)].map(([name, value]) => `${name}=${value.name ?? value}`).join('&');
  }

  /** What shows without anyone asking the form. */
  get appearance() {
    const { field, control } = this;
    // Firefox takes a value that a morph has assigned for an edit.
    const hasMorphedDefault = isFirefox && this.isMorphed && this.isOnHost('value');
    const isComparable = !hasMorphedDefault && !this.isShownInvalidUnknown;
    return {
      focus: this.nameOf(document.activeElement),
      shown: [control.value, control.checked, [...(control.selectedOptions ?? [])].map(({ value }) => value)],
      disabled: control.matches(':disabled'),
      userInvalid: isComparable && field.matches(this.tag ? ':state(user-invalid)' : ':user-invalid'),
      invalid: field.matches(':invalid'),
      spoken: this.spoken,
    };
  }

  /** What a screen reader finds on the native field. */
  get spoken() {
    const { control } = this;
    const idsOf = (elements) => [...(elements ?? [])].map(({ id }) => id).join();
    return [
      idsOf(control.ariaLabelledByElements) || control.ariaLabel || idsOf(control.labels),
      idsOf(control.ariaDescribedByElements),
      idsOf(control.ariaErrorMessageElements),
      'aria-invalid' in this.attributes && control.ariaInvalid,
    ];
  }

  /** What a script can ask. The form comes first, so that the element has had no warning. */
  ask(validityFirst) {
    const { field, form } = this;
    const answers = validityFirst
      ? { valid: form.checkValidity(), data: this.data }
      : { data: this.data, valid: form.checkValidity() };
    const flags = [];
    // Engines differ in the flags of a field that is not validated.
    for (const flag in field.validity) if (field.willValidate && field.validity[flag]) flags.push(flag);
    const message = field.willValidate ? field.validationMessage : '';
    const checked = this.scene.kind === 'checkbox' && field.checked;
    const readOnly = this.isOnHost('readonly') && !!field.readOnly;
    Object.assign(answers, { type: field.type, checked, readOnly });
    return { ...answers, flags, message, value: field.value, willValidate: field.willValidate };
  }
}
