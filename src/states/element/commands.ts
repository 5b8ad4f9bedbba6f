import { memberOf } from '../../shared/dom.js';
import { quote } from '../../shared/messages.js';
import type { StatefulApi } from './api.js';

/** What each command forces, as `toggleState` takes it. */
export const COMMANDS = new Map<unknown, boolean | undefined>([
  ['--enter', true],
  ['--exit', false],
  ['--toggle', undefined],
]);

/** A button, in a browser with or without invoker commands. */
export type Invoker = Omit<HTMLButtonElement, 'commandForElement'> & { commandForElement?: Element | null };

/** Whether the node is a stateful element. A form's field named `toggleState` does not make the form one. */
export function isStateful(node: unknown): node is HTMLElement & StatefulApi {
  return typeof (node as Partial<StatefulApi> | null)?.toggleState === 'function';
}

/** The button that an event happened in, if it has one of the commands. */
export function invokerOf(event: Event): Invoker | undefined {
  const button = (event.composedPath() as Invoker[]).find((node) => node.localName === 'button');
  if (COMMANDS.has(button?.getAttribute('command'))) return button;
}

/** The element that a button commands. */
export function targetOf(button: Invoker): Element | null | undefined {
  return (
    button.commandForElement ??
    (button.getRootNode() as Partial<Document>).getElementById?.(button.getAttribute('commandfor') ?? '')
  );
}

/** The last clicked button in a nested shadow root. A command event from there has only the root's host as its `source`. */
let clicked: WeakRef<Invoker> | undefined;

function runCommand(this: StatefulApi, event: Event & { command?: string; source?: Element | null }): void {
  const { command, source } = event;
  const inner = clicked?.deref();
  const isFromInner = source?.shadowRoot && inner?.commandForElement === (this as unknown);
  const button = isFromInner ? inner : source;
  const value = command === '--exit' ? button?.getAttribute('value') : null;
  if (COMMANDS.has(command) && !event.defaultPrevented) {
    this.toggleState(COMMANDS.get(command), 'command', value ?? undefined);
  }
}

/** Captures a command on the root, so that no element needs a lasting listener. It is run after the target's own listeners. */
export function onCommand({ target }: Event): void {
  if (isStateful(target)) target.addEventListener('command', runCommand, { once: true });
}

/** Sends the `command` event for a click, in a browser that has no invoker commands. */
function emulateCommand(root: Node, source: Invoker, target: Element, click: Event): void {
  // In a form, the standard lets only type="button" invoke, and a button with no type do nothing.
  if (source.form && source.type !== 'button') {
    if (!source.hasAttribute('type')) click.preventDefault();
    return;
  }
  const command = source.getAttribute('command');
  // Like any default action it comes last: when the click has bubbled to the root, or by the timer if it was stopped.
  const finish = (heard?: Event): void => {
    if (heard && heard !== click) return;
    clearTimeout(timer);
    root.removeEventListener('click', finish);
    if (click.defaultPrevented) return;
    const event = Object.assign(new Event('command', { cancelable: true }), { command, source });
    // The target may be a form with a field named `dispatchEvent`.
    root.dispatchEvent.call(target, event);
  };
  const timer = setTimeout(finish);
  root.addEventListener('click', finish);
}

/** Reports a button whose target is missing, and does the browser's part where it has no invoker commands. */
export function onClick(root: Node, source: Invoker, event: Event): void {
  const command = source.getAttribute('command');
  const target = targetOf(source);
  if (source.getRootNode() !== root) clicked = new WeakRef(source);
  // A button in a shadow root may command an element further out, whose root then takes the click.
  const handledAt = target ?? source;
  if (memberOf(handledAt, 'getRootNode').call(handledAt) !== root) return;
  const hasNativeCommands = 'commandForElement' in HTMLButtonElement.prototype;
  if (!target) {
    const id = source.getAttribute('commandfor') ?? '';
    console.error(`<button command="${command}"> commandfor=${quote(id)}: no element has that id.`);
  } else if (!hasNativeCommands && !source.disabled) {
    emulateCommand(root, source, target, event);
  }
}
