// The kinds of native field, and the places where an element can have one.
import { Component, FormControl } from 'lamella';
import { html, unsafeStatic } from 'lit/static-html.js';

export const isFirefox = navigator.userAgent.includes('Firefox');
export const isChromium = navigator.userAgent.includes('Chrome');
export const hasNativeCommands = 'commandForElement' in HTMLButtonElement.prototype;

const OPTIONS = ['a', 'b', 'c'];
const TEXT_KEYS = ['x', 'Backspace', 'Enter'];

/** `keys` leaves out what opens a picker. `constraint` is an attribute that only the native field takes. */
export const KINDS = {
  text: { tag: 'input', values: ['', 'a', 'bb'], keys: TEXT_KEYS, constraint: ['pattern', '.'] },
  email: {
    tag: 'input',
    type: 'email',
    values: ['', 'a', ' a@b.c '],
    keys: TEXT_KEYS,
    constraint: ['maxlength', '2'],
  },
  number: {
    tag: 'input',
    type: 'number',
    values: ['', '1', '2.5'],
    keys: ['7', '-', 'Backspace', 'Enter'],
    constraint: ['step', '2'],
  },
  textarea: { tag: 'textarea', values: ['', 'a', 'bb'], keys: TEXT_KEYS, constraint: ['minlength', '3'] },
  checkbox: {
    tag: 'input',
    type: 'checkbox',
    values: ['yes', 'no', 'on'],
    keys: ['Space', 'Enter'],
    constraint: ['checked', ''],
  },
  select: { tag: 'select', options: OPTIONS, values: ['b', 'c', 'late'], keys: ['ArrowDown', 'ArrowUp'] },
  multiple: {
    tag: 'select',
    multiple: true,
    options: OPTIONS,
    values: ['b', 'c', 'late'],
    keys: ['ArrowDown', 'ArrowUp'],
  },
  range: {
    tag: 'input',
    type: 'range',
    values: ['10', '70', '200'],
    keys: ['ArrowUp', 'Home', 'Enter'],
    constraint: ['max', '60'],
  },
  file: { tag: 'input', type: 'file', values: [''], keys: [], constraint: ['multiple', ''] },
};

/** What a page says to a screen reader. The ids are in each twin. */
export const ARIA = {
  'aria-label': 'Said',
  'aria-labelledby': 'last first',
  'aria-describedby': 'hint missing first',
  'aria-errormessage': 'hint',
  'aria-invalid': 'spelling',
};

export const PLACES = ['child', 'named child', 'shadow root', 'closed shadow root', 'light template'];

export const attributeText = (attributes) =>
  Object.entries(attributes)
    .map(([name, text]) => ` ${name}="${text}"`)
    .join('');

/** The markup of a native field. `value` is its default, however that kind writes it. */
export function controlMarkup(kind, { value, ...attributes }, options = kind.options) {
  if (kind.tag === 'textarea') return `<textarea${attributeText(attributes)}>${value ?? ''}</textarea>`;
  if (kind.tag === 'select') {
    const list = options.map((text) => `<option${text === value ? ' selected' : ''}>${text}</option>`);
    return `<select${attributeText(attributes)}${kind.multiple ? ' multiple' : ''}>${list.join('')}</select>`;
  }
  const all = { type: kind.type ?? 'text', ...attributes, ...(value !== undefined && { value }) };
  return `<input${attributeText(all)}>`;
}

export function classFor(kind, place) {
  class Wrapper extends Component.with(FormControl) {
    static control = 'input, select, textarea';
  }
  if (place.endsWith('child')) return Wrapper;
  const template = () => html`${unsafeStatic(controlMarkup(kind, {}))}`;
  if (place === 'light template') {
    return class extends Wrapper {
      renderingTemplate() {
        return template();
      }
    };
  }
  return class extends Wrapper {
    static shadowRootOptions = { mode: place === 'shadow root' ? 'open' : 'closed' };
    render() {
      return template();
    }
  };
}
