import { aTimeout } from '@open-wc/testing';

let count = 0;
const cleanups = [];

afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) cleanup();
  await aTimeout(0);
});

/** Runs `cleanup` after the current test. */
export function after(cleanup) {
  cleanups.push(cleanup);
  return cleanup;
}

/** A tag that no other test has. */
export function newTag() {
  return `x-${++count}`;
}

/** Defines `Class` with the platform's own function, and returns its tag. */
export function register(Class) {
  const name = newTag();
  customElements.define(name, Class);
  return name;
}

/** Waits until updates, observers and the exits of removed elements are over. */
export function settled() {
  return aTimeout(0);
}

/** Puts markup into the page, in which `x-x` stands for `name`, and returns its container. */
export function insert(markup = '', name = '') {
  const box = document.createElement('div');
  document.body.append(box);
  after(() => box.remove());
  box.innerHTML = markup.replaceAll('x-x', name);
  return box;
}

/** `insert`, then waits and returns the first element with the tag. */
export async function mount(name, markup = '<x-x></x-x>') {
  const element = insert(markup, name).querySelector(name);
  await settled();
  return element;
}

/** Collects what is written to a console method during the test. */
export function captureConsole(method) {
  const lines = [];
  const original = console[method];
  console[method] = (...args) => lines.push(args.join(' '));
  after(() => (console[method] = original));
  return lines;
}

/** Collects the messages of the errors that are reported during the test. */
export function captureErrors() {
  const messages = [];
  const original = window.reportError;
  window.reportError = (error) => messages.push(error.message);
  after(() => (window.reportError = original));
  return messages;
}

/** Keeps a list of the listeners that were added during the test and are still there. */
export function trackListeners() {
  const live = [];
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  const isCapture = (options) => (typeof options === 'object' ? !!options.capture : !!options);
  const indexOf = (target, type, listener, options) =>
    live.findIndex(
      (entry) =>
        entry.target === target &&
        entry.type === type &&
        entry.listener === listener &&
        entry.capture === isCapture(options),
    );
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    if (indexOf(this, type, listener, options) < 0) {
      live.push({ target: this, type, listener, capture: isCapture(options), passive: options?.passive });
    }
    addEventListener.call(this, type, listener, options);
  };
  EventTarget.prototype.removeEventListener = function (type, listener, options) {
    const index = indexOf(this, type, listener, options);
    if (index >= 0) live.splice(index, 1);
    removeEventListener.call(this, type, listener, options);
  };
  after(() => Object.assign(EventTarget.prototype, { addEventListener, removeEventListener }));
  return live;
}

/** An empty same-origin frame's document. */
export async function frameDocument() {
  const frame = document.createElement('iframe');
  const loaded = new Promise((resolve) => (frame.onload = resolve));
  frame.srcdoc = '<!doctype html><body></body>';
  insert().append(frame);
  await loaded;
  return frame.contentDocument;
}
