import { aTimeout, fixture, fixtureCleanup } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';

/** Puts markup on the page, and gives its elements by id once they have rendered. */
export async function mount(markup) {
  const root = await fixture(`<div>${markup}</div>`);
  await Promise.all([...root.querySelectorAll('*')].map((element) => element.updateComplete));
  return { root, ...Object.fromEntries([...root.querySelectorAll('[id]')].map((each) => [each.id, each])) };
}

/** Removes what was mounted, and waits until its states have exited. */
export async function unmount() {
  fixtureCleanup();
  await aTimeout(10);
}

/** One of an element's CSS parts. */
export const part = (element, name) => element.shadowRoot.querySelector(`[part="${name}"]`);

/** Waits until an element and its shadow root have stopped animating. */
export async function still(element) {
  const animations = [...element.getAnimations(), ...element.shadowRoot.getAnimations()];
  await Promise.allSettled(animations.map((animation) => animation.finished));
}

/** The middle of an element, for the mouse. */
export function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** Clicks an element with the real mouse. */
export const click = (element) => sendMouse({ type: 'click', position: middleOf(element) });

/** Runs `work`, and gives the texts that it sent to `console.error`. */
export async function errorsOf(work) {
  const { error } = console;
  const texts = [];
  console.error = (...parts) => texts.push(parts.join(' '));
  try {
    await work();
  } finally {
    console.error = error;
  }
  return texts;
}
