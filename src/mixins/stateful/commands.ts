import { quote } from '../../shared/messages.js';
import type { StatefulApi } from './api.js';

/** What each command forces, as `toggleState` takes it. */
export const COMMANDS = new Map<unknown, boolean | undefined>([
  ['--enter', true],
  ['--exit', false],
  ['--toggle', undefined],
]);

type Invoker = Omit<HTMLButtonElement, 'commandForElement'> & { commandForElement?: Element | null };

function runCommand(this: Partial<StatefulApi>, event: Event & { command?: string }): void {
  if (COMMANDS.has(event.command) && !event.defaultPrevented)
    this.toggleState?.(COMMANDS.get(event.command), 'command');
}

/** Capturing on the root, so that no element needs a listener; the command runs after the target's own. */
export function onCommand(event: Event): void {
  event.target!.addEventListener('command', runCommand, { once: true });
}

/** Reports a button whose target is missing, and does the browser's part where it has no invoker commands. */
export function onClick(this: Document | ShadowRoot, event: Event): void {
  const button = (event.composedPath() as Invoker[]).find((node) => node.localName === 'button');
  const command = button?.getAttribute('command');
  if (!COMMANDS.has(command) || button!.getRootNode() !== this) return;
  const source = button!;
  const id = source.getAttribute('commandfor') ?? '';
  const target = source.commandForElement ?? this.getElementById(id);
  if (!target) {
    console.error(`<button command="${command}"> commandfor=${quote(id)}: no element has that id.`);
  } else if (source.commandForElement === undefined && !source.disabled) {
    // In a form, the standard lets only type="button" invoke, and a button with no type do nothing.
    if (source.form && source.type !== 'button') {
      if (!source.hasAttribute('type')) event.preventDefault();
      return;
    }
    // Like any default action it comes last: at the top of the path, or later if the click is stopped.
    const finish = (last?: Event): void => {
      if (last && last !== event) return;
      clearTimeout(timer);
      this.removeEventListener('click', finish);
      if (!event.defaultPrevented) {
        target.dispatchEvent(Object.assign(new Event('command', { cancelable: true }), { command, source }));
      }
    };
    const timer = setTimeout(finish);
    this.addEventListener('click', finish);
  }
}
