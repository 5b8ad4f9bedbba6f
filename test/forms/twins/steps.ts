// What people and pages do to a form. Each step takes a twin and a small number that picks among its variants.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { Idiomorph } from 'idiomorph';
import { ARIA, isChromium, isFirefox } from './kinds.js';

const pickFrom = (list, index) => list[index % list.length];

async function click(element) {
  const { x, y, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + 6), Math.round(y + height / 2)] });
}

const focusIsOn = (twin, id) => twin.nameOf(document.activeElement) === id;

/** Engines disagree about Enter on a box or a slider, and the element follows the other two. */
const hasOwnRuleForEnter = ({ isChild, scene }) =>
  isFirefox && !isChild && (scene.kind === 'range' || (scene.kind === 'checkbox' && !scene.button));

/** These go through the browser's real input, which takes far longer than a script. */
export const PERSON_STEPS = {
  async 'press a key'(twin, index) {
    if (!focusIsOn(twin, 'field')) twin.field.focus();
    const key = pickFrom(twin.kind.keys, index);
    if (!key || !focusIsOn(twin, 'field')) return;
    // WebKit now and then ignores an arrow key, in a native list too.
    if (twin.options && !isChromium && !isFirefox) return;
    // WebKit's own text area is still valid after the first key, though it says that it is too short.
    if ('minlength' in twin.attributes && !isChromium && !isFirefox) return;
    if (key === 'Enter' && hasOwnRuleForEnter(twin)) return;
    if (twin.isCaretUnknown && twin.kind.keys.includes('Backspace')) await sendKeys({ press: 'End' });
    await sendKeys({ press: key });
  },
  async 'press Enter in the neighbour'(twin) {
    const { neighbour, button } = twin.scene;
    if (isFirefox && !twin.isChild && neighbour === 'box' && !button) return;
    twin.get('neighbour')?.focus();
    if (focusIsOn(twin, 'neighbour')) await sendKeys({ press: 'Enter' });
  },
  async 'press Tab'(twin) {
    if (focusIsOn(twin, 'page') || focusIsOn(twin, 'last')) twin.get('first').focus();
    await sendKeys({ press: 'Tab' });
  },
  async 'click the label'(twin) {
    if (twin.scene.kind !== 'file') await click(twin.get('label'));
  },
  async 'click the field'(twin) {
    // WebKit takes it for a double click when the other twin has just had one in the same place.
    twin.isCaretUnknown = true;
    if (['checkbox', 'text'].includes(twin.scene.kind)) await click(twin.control);
  },
  async 'click a button'(twin, index) {
    await click((index % 2 && twin.get('send')) || twin.get('clear'));
  },
};

/** Gives a native field the default that the `value` attribute gives the element. */
function setNativeDefault(twin, control, value) {
  if (twin.kind.tag === 'textarea') {
    control.defaultValue = value ?? '';
  } else if (twin.kind.tag === 'select') {
    for (const option of control.options) option.defaultSelected = option.value === value;
  } else if (value === undefined) {
    control.removeAttribute('value');
  } else {
    control.setAttribute('value', value);
  }
}

function toggle(twin, name, text = '') {
  const holder = twin.holderOf(name);
  twin.isChangedInside ||= !twin.isOnHost(name);
  if (name in twin.attributes) {
    delete twin.attributes[name];
    holder.removeAttribute(name);
  } else {
    twin.attributes[name] = text;
    holder.setAttribute(name, text);
  }
}

/** A list has no `value` attribute. The element's acts as that of an `<input>`, which an edit overrules. */
const overrulesDefault = (twin) => twin.kind.tag === 'select' && twin.isOnHost('value') && twin.isEdited;

function setValue(twin, target, index) {
  const value = twin.pick(index);
  // The element keeps a value for an option that is still to come, where a native list forgets it.
  if (twin.options && !twin.options.includes(value)) return;
  target.value = value;
  if (twin.scene.kind !== 'checkbox') twin.isEdited = true;
  // A box keeps its value in the attribute of the native field.
  else twin.isChangedInside = true;
}

export const PAGE_STEPS = {
  'set the value': (twin, index) => setValue(twin, twin.field, index),
  'set the value inside': (twin, index) => setValue(twin, twin.control, index),
  'choose inside'(twin, index) {
    const { control } = twin;
    if (twin.scene.kind === 'checkbox') {
      control.checked = !control.checked;
    } else if (twin.scene.kind === 'file') {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['text'], `${index}.txt`));
      control.files = transfer.files;
    } else if (twin.options?.length) {
      const option = pickFrom(control.options, index);
      twin.isEdited ||= !option.selected;
      option.selected = true;
    } else if (twin.scene.kind === 'range' && control.value !== (control.max || '100')) {
      // A step that changes nothing is no edit for the element.
      control.stepUp();
    }
  },
  'set the default'(twin, index) {
    if (twin.scene.kind === 'file' || overrulesDefault(twin)) return;
    // A morph may assign to a native field, which then ignores its attribute. The element goes on following its own.
    if (twin.isMorphed && twin.isOnHost('value')) return;
    // Firefox's own text area then forgets that it was shown as invalid.
    twin.isShownInvalidUnknown ||= isFirefox && twin.kind.tag === 'textarea';
    const value = index === 3 ? undefined : twin.pick(index);
    if (value === undefined && !('value' in twin.attributes)) return;
    if (value === undefined) delete twin.attributes.value;
    else twin.attributes.value = value;
    twin.isChangedInside ||= !twin.isOnHost('value');
    if (!twin.tag || !twin.isOnHost('value')) setNativeDefault(twin, twin.control, value);
    else if (value === undefined) twin.field.removeAttribute('value');
    else twin.field.setAttribute('value', value);
  },
  rename(twin, index) {
    twin.attributes.name = pickFrom(['a', 'b', ''], index);
    twin.holderOf('name').name = twin.attributes.name;
  },
  'toggle required': (twin) => toggle(twin, 'required'),
  'toggle disabled'(twin) {
    // A browser takes the focus from a disabled field in its own time.
    twin.field.blur();
    toggle(twin, 'disabled');
  },
  'toggle readonly'(twin) {
    if (twin.kind.keys.includes('Backspace')) toggle(twin, 'readonly');
  },
  'toggle a constraint'(twin) {
    // The element shows its default again once that fits, where a native slider stays at its former limit.
    if (twin.scene.kind === 'range' && 'max' in twin.attributes && twin.isOnHost('value')) return;
    if (twin.kind.constraint) toggle(twin, ...twin.kind.constraint);
  },
  'set checked or readOnly'(twin, index) {
    const isOn = index % 2 === 1;
    if (twin.scene.kind === 'checkbox') {
      twin.field.checked = isOn;
    } else if (twin.kind.keys.includes('Backspace') && twin.isOnHost('readonly')) {
      twin.field.readOnly = isOn;
      if (isOn) twin.attributes.readonly = '';
      else delete twin.attributes.readonly;
    }
  },
  'toggle an ARIA attribute'(twin, index) {
    const names = Object.keys(ARIA).filter((name) => twin.isOnHost(name));
    if (names.length > 0) toggle(twin, pickFrom(names, index), ARIA[pickFrom(names, index)]);
  },
  'replace the hint'(twin) {
    twin.get('hint').replaceWith(twin.get('hint').cloneNode(true));
  },
  'toggle the fieldset'(twin) {
    twin.field.blur();
    twin.get('set').toggleAttribute('disabled');
  },
  'set a custom message'(twin, index) {
    twin.customMessage = index % 2 ? 'No.' : '';
    twin.field.setCustomValidity(twin.customMessage);
  },
  'add an option'(twin, index) {
    const text = pickFrom(['late', 'b', 'd'], index);
    const isDefault = text === twin.attributes.value;
    if (!twin.options || twin.options.includes(text) || (isDefault && overrulesDefault(twin))) return;
    twin.options = [...twin.options, text];
    twin.isChangedInside = true;
    const isMarked = isDefault && (!twin.tag || !twin.isOnHost('value'));
    twin.control.insertAdjacentHTML('beforeend', `<option${isMarked ? ' selected' : ''}>${text}</option>`);
  },
  'remove an option'(twin, index) {
    if (!twin.options?.length) return;
    const option = pickFrom(twin.control.options, index);
    twin.options = twin.options.filter((text) => text !== option.value);
    twin.isChangedInside = true;
    option.remove();
  },
  reset(twin, index) {
    // Firefox's own text area fires `change` when it loses the focus after a reset, though nobody has typed.
    if (isFirefox && twin.kind.tag === 'textarea' && twin.isOnHost('value')) twin.field.blur();
    if (index % 2) twin.form.reset();
    else twin.get('clear').click();
  },
  submit: (twin, index) => (index % 2 ? twin.form.requestSubmit() : twin.get('send')?.click()),
  'click by script'(twin, index) {
    if (twin.scene.kind !== 'file') twin.get(index % 2 ? 'label' : 'field').click();
  },
  'focus or blur': (twin, index) => (index % 2 ? twin.field.focus() : twin.field.blur()),
  'cancel events': (twin, index) =>
    (twin.cancelled = pickFrom(['click', 'keypress', 'keydown', 'reset'], index)),
  move(twin) {
    twin.field.blur();
    twin.get(twin.get('row').parentNode.id === 'set' ? 'elsewhere' : 'set').append(twin.get('row'));
  },
  'replace the child'(twin) {
    if (!twin.isChild) return;
    twin.field.blur();
    twin.isEdited = false;
    if (twin.tag) twin.field.innerHTML = twin.childMarkup;
    else twin.field.outerHTML = twin.markup;
    if (!twin.tag) twin.field.setCustomValidity(twin.customMessage);
  },
  clone(twin) {
    twin.field.blur();
    const row = twin.get('row');
    const isCopiedWhole = !twin.scene.place.endsWith('shadow root');
    // The copy of an element renders a new field, which has only what its template says.
    if (twin.scene.place === 'light template' && twin.isChangedInside) return;
    if (!isCopiedWhole) twin.forgetInnerAttributes();
    const copy = row.cloneNode(true);
    if (!isCopiedWhole && !twin.tag) copy.innerHTML = twin.markup;
    row.replaceWith(copy);
    twin.isCaretUnknown = true;
    twin.customMessage = '';
    twin.isEdited &&= isCopiedWhole && !twin.options;
  },
  morph(twin, index) {
    // It removes the field of a light template, which then renders a new one.
    if (twin.scene.place === 'light template') return;
    if (index % 2 && twin.isChild && twin.scene.kind !== 'file')
      twin.attributes.value = twin.pick(index >> 1);
    twin.isMorphed = twin.isChild;
    // A morph does not reach into a template, so the native field is left alone too.
    if (twin.isChild || twin.tag) Idiomorph.morph(twin.get('row'), twin.markup, { morphStyle: 'innerHTML' });
  },
};
