// Only a native button can be a form's submitter or its default button. So an element that has no such child gets a
// hidden one when it first needs it. It stays, since a page may use `event.submitter` long after the event.
import { writeAttribute } from '../lend.js';
import { SUBMIT_ATTRIBUTES, type ButtonHost } from './buttons.js';

const MARK = 'data-lm-submitter';

export function isStandIn(node: Element): boolean {
  return node.localName === 'button' && node.hasAttribute(MARK);
}

export function createStandIn(host: ButtonHost): HTMLButtonElement {
  const standIn = host.ownerDocument.createElement('button');
  standIn.setAttribute(MARK, '');
  // No slot has this name, so the element's slots do not change.
  standIn.slot = MARK;
  standIn.hidden = true;
  standIn.style.setProperty('display', 'none', 'important');
  // Pages and Turbo disable the submitter while a request is under way, and they mean the button that shows.
  return Object.defineProperties(standIn, {
    disabled: {
      get: () => host.disabled,
      set: (on: boolean) => host.toggleAttribute('disabled', !!on),
      configurable: true,
    },
    dataset: { get: () => host.dataset, configurable: true },
  });
}

/** Gives the stand-in the element's attributes, with those that Turbo reads from a submitter. */
export function updateStandIn(host: ButtonHost, standIn: HTMLButtonElement): void {
  const present = [...host.getAttributeNames(), ...standIn.getAttributeNames()];
  const forTurbo = present.filter((name) => name.startsWith('data-turbo-'));
  for (const name of [...SUBMIT_ATTRIBUTES, 'disabled', ...forTurbo]) {
    const text = host.getAttribute(name);
    if (text !== standIn.getAttribute(name)) writeAttribute(standIn, name, text);
  }
  const type = host.type === 'submit' ? 'submit' : 'button';
  if (standIn.type !== type) standIn.type = type;
}

/** Removes the stand-ins that have come with a clone or a cached page. */
export function removeCopies(host: ButtonHost, standIn: HTMLButtonElement | undefined): void {
  for (const child of [...host.children]) {
    if (child !== standIn && isStandIn(child)) child.remove();
  }
}
