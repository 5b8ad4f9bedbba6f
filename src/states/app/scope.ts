import { memberOf } from '../../shared/dom.js';
import { isServer } from '../../shared/environment.js';
import { obtain } from '../../shared/obtain.js';
import { getApp } from './app.js';

/** A name part that no other on the page has, such as `~3`. After a reload, another element may get the same one. */
export function makeUpId(): string {
  const app = getApp();
  app.generated += 1;
  return `~${app.generated}`;
}

/** The element whose shadow root `element` is in. */
export function hostOf(element: Element): Element | undefined {
  if (isServer) return undefined;
  const root = element.getRootNode();
  // Other roots can have a `host` too: a detached link's is part of its URL, and a document's may be a named element.
  return memberOf(root, 'nodeType') === Node.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot).host : undefined;
}

/**
 * What follows the element's state name and group name. It is empty, unless the element is in a shadow root, and
 * the host's class has `scopedStates` or its own has `stateScope = 'root'`. Then each host gives a suffix of its own.
 */
export function scopeSuffixOf(element: Element): string {
  const host = hostOf(element);
  if (!host) return '';
  const { scopedStates } = host.constructor as { scopedStates?: boolean };
  const { stateScope } = element.constructor as { stateScope?: string };
  if (!scopedStates && stateScope !== 'root') return '';
  const app = getApp();
  app.scopes ??= new WeakMap();
  return `-${obtain(app.scopes, host, makeUpId)}`;
}

/** The name under which the store knows the element's `state-group`. */
export function groupOf(element: Element | undefined): string | null {
  const group = element?.getAttribute('state-group')?.trim();
  return element && group ? group + scopeSuffixOf(element) : null;
}
