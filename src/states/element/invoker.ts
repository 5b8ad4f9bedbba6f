// What can send a command: a button, a link, or someone's custom element.
import { controlOf } from '../../shared/control.js';
import { pageMember } from '../../shared/dom.js';
import type { StatefulApi } from './api.js';

/** What each command forces, as `toggleState` takes it. */
export const COMMANDS = new Map<unknown, boolean | undefined>([
  ['--enter', true],
  ['--exit', false],
  ['--toggle', undefined],
]);

/** An element that sends commands. Only a native button is sure to have these members. */
export interface Invoker extends HTMLElement {
  commandForElement?: Element | null;
  disabled?: boolean;
  form?: unknown;
  formNoValidate?: boolean;
  type?: string;
}

/** What has a use of its own for a click. */
const INTERACTIVE = /^(a|button|input|select|textarea)$/;

/** Whether the node is a stateful element. A form's field named `toggleState` does not make the form one. */
export function isStateful(node: unknown): node is HTMLElement & StatefulApi {
  return typeof (node as Partial<StatefulApi> | null)?.toggleState === 'function';
}

/** Whether the node is of a kind that can send commands. */
export function canInvoke(node: unknown): node is Invoker {
  return /^(button|a)$|-/.test((node as Element).localName);
}

/** Whether the node sends one of the commands. */
export function isInvoker(node: unknown): node is Invoker {
  return canInvoke(node) && COMMANDS.has(node.getAttribute('command'));
}

/** Whether the invoker is kept from sending its command: in a form, the standard lets only `type="button"` do that. */
export function servesForm(invoker: Invoker): boolean {
  // A native button, or one that is made like it, says `button` when it has a command and no type.
  const hasNoType = typeof invoker.formNoValidate === 'boolean' && !invoker.hasAttribute('type');
  return !!invoker.form && (hasNoType || invoker.type === 'submit' || invoker.type === 'reset');
}

/** The invoker that an event happened in, unless it was in another control inside that. */
export function invokerOf(event: Event): Invoker | undefined {
  const path = event.composedPath() as Element[];
  const invoker = path.find(isInvoker);
  if (!invoker || invoker.localName === 'button') return invoker;
  const isOtherControl = (node: Element): boolean =>
    INTERACTIVE.test(node.localName) && invoker.contains(node) && node !== controlOf(invoker);
  return path.slice(0, path.indexOf(invoker)).some(isOtherControl) ? undefined : invoker;
}

/** The element that an invoker commands. */
export function targetOf(invoker: Invoker): Element | null | undefined {
  const root = invoker.getRootNode() as Document;
  const id = invoker.getAttribute('commandfor') ?? '';
  return invoker.commandForElement ?? pageMember(root, 'getElementById')?.(id);
}
