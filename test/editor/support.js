import { fixture, nextFrame } from '@open-wc/testing';
import 'lamella/components';
import 'lamella/editor';
import { waitUntil } from '../support/wait.js';

const squeeze = (text) => text.replace(/\s+/g, ' ').trim();

/** An editor with the means to work it as a user would. Its canvas is shown at 100%. */
export class Driver {
  static async start(value = '') {
    const editor = await fixture(
      '<lm-editor page-width="600" page-height="500" style="width: 1300px"></lm-editor>',
    );
    editor.value = value;
    const driver = new Driver(editor);
    await driver.ready();
    return driver;
  }

  changes = 0;

  constructor(editor) {
    this.editor = editor;
    editor.addEventListener('change', () => this.changes++);
  }

  async ready() {
    // The canvas takes its zoom in its second frame. On a busy machine its page can load before the first.
    await nextFrame();
    await waitUntil(() => this.frame?.contentDocument?.adoptedStyleSheets?.length, 'no canvas');
    await this.settle();
  }

  async settle() {
    await nextFrame();
    await nextFrame();
  }

  part(name) {
    return this.editor.shadowRoot?.querySelector(`lm-editor-${name}`)?.shadowRoot;
  }

  get frame() {
    return this.part('canvas')?.querySelector('iframe');
  }

  get canvas() {
    return this.part('canvas').querySelector('[role="application"]');
  }

  get status() {
    return squeeze(this.part('status').textContent);
  }

  get selection() {
    return squeeze(this.part('inspector').querySelector('h2').textContent);
  }

  get handles() {
    return [...this.canvas.querySelectorAll('[data-handle]')].map((handle) => handle.dataset.handle);
  }

  get labels() {
    return [...this.part('inspector').querySelectorAll('.row > label')].map((label) =>
      squeeze(label.textContent),
    );
  }

  /** The value without the white space that lays out its source. */
  get html() {
    return this.editor.value.replace(/\n\s*/g, '');
  }

  /** An element on the canvas. */
  live(selector) {
    return this.frame.contentDocument.querySelector(selector);
  }

  /** An element of the saved page. */
  saved(selector) {
    return new DOMParser().parseFromString(this.editor.value, 'text/html').querySelector(selector);
  }

  attributes(selector, ...names) {
    return names.map((name) => this.saved(selector).getAttribute(name));
  }

  button(part, name) {
    const root = part ? this.part(part) : this.editor.shadowRoot;
    const buttons = [...root.querySelectorAll('button')];
    return buttons.find(
      (button) => squeeze(button.getAttribute('aria-label') ?? button.textContent) === name,
    );
  }

  async press(part, name) {
    this.button(part, name).click();
    await this.settle();
  }

  /** A place in the window, from a place in the page or the centre of an element. */
  point(where) {
    const { left, top } = this.frame.getBoundingClientRect();
    if (Array.isArray(where)) return [left + where[0], top + where[1]];
    const { x, y, width, height } = this.live(where).getBoundingClientRect();
    return [left + x + width / 2, top + y + height / 2];
  }

  pointer(target, type, [clientX, clientY], init = {}) {
    const common = { bubbles: true, composed: true, isPrimary: true, pointerId: 1, buttons: 1, view: window };
    target.dispatchEvent(new PointerEvent(`pointer${type}`, { ...common, clientX, clientY, ...init }));
  }

  async stroke(target, [x, y], [dx, dy], { release = true, ...init } = {}) {
    this.pointer(target, 'down', [x, y], init);
    for (const share of [0.5, 0.75, 1]) {
      this.pointer(target, 'move', [x + dx * share, y + dy * share], init);
      await nextFrame();
    }
    if (release) this.pointer(target, 'up', [x + dx, y + dy], init);
    await this.settle();
  }

  async click(where, init) {
    for (const type of ['down', 'up']) this.pointer(this.canvas, type, this.point(where), init);
    await this.settle();
  }

  /** Clicks the first, and Shift-clicks the others. */
  async select(...places) {
    for (const [index, where] of places.entries()) await this.click(where, { shiftKey: index > 0 });
  }

  /** The row in Layers that has this text. */
  row(text) {
    return [...this.part('layers').querySelectorAll('[role="treeitem"]')].find((row) =>
      row.textContent.includes(text),
    );
  }

  /** The captions of the selected rows in Layers. */
  get selectedRows() {
    return [...this.part('layers').querySelectorAll('[aria-selected="true"] .clipped')].map(
      (caption) => caption.textContent,
    );
  }

  drag(where, by, init) {
    return this.stroke(this.canvas, this.point(where), by, init);
  }

  dragHandle(name, by, init) {
    const handle = this.canvas.querySelector(`[data-handle="${name}"]`);
    const { x, y, width, height } = handle.getBoundingClientRect();
    return this.stroke(handle, [x + width / 2, y + height / 2], by, init);
  }

  dragFromPalette(name, where) {
    const [x, y] = this.point(where);
    return this.stroke(this.button('palette', name), [0, 0], [x, y]);
  }

  async key(key, init = {}, target = this.canvas) {
    const code = key.length === 1 ? `Key${key.toUpperCase()}` : key;
    for (const type of ['keydown', 'keyup']) {
      target.dispatchEvent(
        new KeyboardEvent(type, { key, code, bubbles: true, composed: true, cancelable: true, ...init }),
      );
    }
    await this.settle();
  }

  layersKey(key, init) {
    return this.key(key, init, this.part('layers').querySelector('[role="tree"]'));
  }

  control(label) {
    return this.part('inspector').querySelectorAll('.row > label')[this.labels.indexOf(label)].control;
  }

  async fill(labelOrControl, ...values) {
    const control = typeof labelOrControl === 'string' ? this.control(labelOrControl) : labelOrControl;
    for (const value of values) {
      control.value = value;
      control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    }
    control.dispatchEvent(new Event('change', { bubbles: true }));
    await this.settle();
  }

  /** Picks the option of a `<select>` that shows this text. */
  choose(label, text) {
    return this.fill(label, [...this.control(label).options].find((option) => option.text === text).value);
  }
}

/** The error with which a promise rejects. */
export function failure(promise) {
  return promise.then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  );
}

/** A positioned group. */
export function group(id, left, top, width = 100, height = 60, content = '') {
  return `<lm-group id="${id}" left="${left}px" top="${top}px" width="${width}px" height="${height}px">${content}</lm-group>`;
}
