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

/** The button that was last clicked. The command event names only its host, if it is in a shadow root further in. */
let clicked: WeakRef<Invoker> | undefined;

function runCommand(this: StatefulApi, event: Event & { command?: string; source?: Element | null }): void {
  const { command, source } = event;
  const inner = clicked?.deref();
  const button = source?.shadowRoot && inner?.commandForElement === (this as unknown) ? inner : source;
  const value = command === '--exit' ? button?.getAttribute('value') : null;
  if (COMMANDS.has(command) && !event.defaultPrevented)
    this.toggleState(COMMANDS.get(command), 'command', value ?? undefined);
}

/** Capturing on the root, so that no element needs a listener; the command runs after the target's own. */
export function onCommand({ target }: Event): void {
  if (isStateful(target)) target.addEventListener('command', runCommand, { once: true });
}

/** Reports a button whose target is missing, and does the browser's part where it has no invoker commands. */
export function onClick(root: Node, source: Invoker, event: Event): void {
  const command = source.getAttribute('command');
  const target = targetOf(source);
  if (source.getRootNode() !== root) clicked = new WeakRef(source);
  // A button in a shadow root may command an element further out, whose root then takes the click.
  if (memberOf(target ?? source, 'getRootNode').call(target ?? source) !== root) return;
  if (!target) {
    const id = source.getAttribute('commandfor') ?? '';
    console.error(`<button command="${command}"> commandfor=${quote(id)}: no element has that id.`);
  } else if (!('commandForElement' in HTMLButtonElement.prototype) && !source.disabled) {
    // In a form, the standard lets only type="button" invoke, and a button with no type do nothing.
    if (source.form && source.type !== 'button') {
      if (!source.hasAttribute('type')) event.preventDefault();
      return;
    }
    // Like any default action it comes last: at the top of the path, or later if the click is stopped.
    const finish = (last?: Event): void => {
      if (last && last !== event) return;
      clearTimeout(timer);
      root.removeEventListener('click', finish);
      if (!event.defaultPrevented) {
        const sent = Object.assign(new Event('command', { cancelable: true }), { command, source });
        root.dispatchEvent.call(target, sent);
      }
    };
    const timer = setTimeout(finish);
    root.addEventListener('click', finish);
  }
}
