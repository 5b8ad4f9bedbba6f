import type { Host } from '../../core/kernel/host.js';
import { memberOf, parentOf } from '../../shared/dom.js';
import { quote } from '../../shared/messages.js';
import type { StatefulApi } from '../element/api.js';

/** On the elements that open for what is in them, in any copy of Lamella. */
export const REVEALABLE = /* @__PURE__ */ Symbol.for('lamella.revealable');

type Container = Host & StatefulApi;

/** The element and those that it is rendered in, through slots and shadow roots, outermost first. */
function pathTo(element: Element): Element[] {
  const parent = parentOf(element);
  return [...(parent ? pathTo(parent) : []), element];
}

function isClosed(element: Element): element is Container {
  return REVEALABLE in element && !(element as unknown as Container).entered;
}

/** Whether the element is, or is in, a revealable state that is not entered. */
export function isConcealed(element: Element): boolean {
  return pathTo(element).some(isClosed);
}

/** Opens one element on the way to what is revealed, and returns whether it allowed that. `inner` is the next on the way. */
function open(node: Element, inner: Element | undefined): boolean {
  if (isClosed(node)) {
    if (!node.enterState('reveal')) return false;
    // Rendering now lets the content be focused and scrolled to at once.
    if (node.isConnected) node['performUpdate']();
    // Firefox and WebKit go on skipping what `content-visibility` hid until the next layout, so this forces one.
    node.getBoundingClientRect();
  } else if (node.localName === 'details') {
    // The browser opens a `<details>` by itself, but not one that was inside a closed state.
    const isInContent = inner && inner !== node.querySelector(':scope > summary');
    if (isInContent) node.toggleAttribute('open', true);
  } else if (memberOf(node, 'getAttribute').call(node, 'hidden')?.toLowerCase() === 'until-found') {
    memberOf(node, 'removeAttribute').call(node, 'hidden');
  }
  return true;
}

/**
 * Enters the closed `lm-state-container`s and `Revealable` elements around `element`, outermost first,
 * with the reason `reveal`. It stops at one that refuses, and returns whether none did.
 *
 * @example
 * ```html
 * <lm-state-container id="billing"><input id="card" aria-label="Card" /></lm-state-container>
 * ```
 *
 * ```ts
 * import { reveal } from 'lamella';
 * import 'lamella/components/state-container';
 *
 * const field = document.querySelector<HTMLInputElement>('#card')!;
 * if (reveal(field)) field.focus();
 * ```
 */
export function reveal(element: Element): boolean {
  if (!element?.nodeType) throw new TypeError(`reveal: wanted an element, got ${quote(element)}.`);
  const path = pathTo(element);
  return path.every((node, index) => open(node, path[index + 1]));
}
