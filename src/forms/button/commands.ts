// What a `<button>` does with `commandfor` or `popovertarget`. The browser does that for no other element.
import { memberOf } from '../../shared/dom.js';
import { buttonByHost, type ButtonHost } from './buttons.js';

type Popover = HTMLElement & { showPopover(options: { source: HTMLElement }): void };

/**
 * The commands for a state. On a page with a stateful element, `states/element/commands.ts` sends these for any custom
 * element.
 */
const STATE_COMMAND = /^--(enter|exit|toggle)$/;
const POPOVER_COMMAND = /^(show|hide|toggle)-popover$/;
const DIALOG_COMMAND = /^(show-modal|close|request-close)$/;

/** The elements whose popover was open when the pointer went down. The browser closes it before the click. */
const pressedWhileOpen = new WeakSet<Element>();

function elementNamedBy(host: Element, attribute: string): HTMLElement | undefined {
  const root = host.getRootNode() as Partial<Document>;
  return root.getElementById?.(host.getAttribute(attribute) ?? '') ?? undefined;
}

function isOpenPopover(target: Element): boolean {
  return memberOf(target, 'hasAttribute').call(target, 'popover') && target.matches(':popover-open');
}

/** For `pointerdown` on the element. */
export function notePress(host: Element): void {
  const target = elementNamedBy(host, 'commandfor') ?? elementNamedBy(host, 'popovertarget');
  if (target && isOpenPopover(target)) pressedWhileOpen.add(host);
  else pressedWhileOpen.delete(host);
}

function runOnPopover(host: ButtonHost, popover: Popover, command: string, click: MouseEvent): void {
  if (!popover.isConnected || !popover.hasAttribute('popover') || popover.matches(':modal')) return;
  const wasDismissed = pressedWhileOpen.delete(host) && click.detail > 0;
  if (isOpenPopover(popover)) {
    if (command !== 'show-popover') popover.hidePopover();
  } else if (command === 'show-popover' || (command === 'toggle-popover' && !wasDismissed)) {
    // Tab goes from the source into the popover. Firefox would skip a child of it.
    popover.showPopover({ source: buttonByHost.get(host)?.control ?? host });
  }
}

function runOnDialog(host: ButtonHost, dialog: HTMLDialogElement, command: string): void {
  if (!dialog.isConnected || isOpenPopover(dialog)) return;
  const value = host.getAttribute('value') ?? undefined;
  if (command === 'close') dialog.close(value);
  else if (command === 'request-close') dialog.requestClose(value);
  else if (!dialog.open) dialog.showModal();
}

/** Fires `command`, and returns whether nobody has cancelled it. */
function announce(source: ButtonHost, target: Element, command: string): boolean {
  const event = Object.assign(new Event('command', { cancelable: true }), { command, source });
  return memberOf(target, 'dispatchEvent').call(target, event);
}

/** Listens for a command of the element that other code sends for the present click, which may be after a timer. */
function listenForCommand(host: ButtonHost, target: Element): () => boolean {
  let isHeard = false;
  function note(event: Event): void {
    isHeard ||= Reflect.get(event, 'source') === host;
  }
  const listening = new AbortController();
  memberOf(target, 'addEventListener').call(target, 'command', note, {
    capture: true,
    signal: listening.signal,
  });
  setTimeout(() => setTimeout(() => listening.abort()));
  return () => isHeard;
}

/** For the start of a click. Returns what sends the element's command at its end. */
export function prepareCommand(host: ButtonHost, click: MouseEvent): () => void {
  const target = elementNamedBy(host, 'commandfor');
  const command = host.getAttribute('command') ?? '';
  if (!target || !STATE_COMMAND.test(command)) return () => send(host, click);
  // The states' code always sends the command to a stateful target. For any other target it may not be loaded, so the
  // command is sent from here unless it was heard.
  const isHeard = listenForCommand(host, target);
  return () => {
    if (!('toggleState' in target)) setTimeout(() => isHeard() || announce(host, target, command));
  };
}

function send(host: ButtonHost, click: MouseEvent): void {
  const target = elementNamedBy(host, 'commandfor');
  if (!target) return togglePopoverTarget(host, click);
  const text = host.getAttribute('command') ?? '';
  const command = text.toLowerCase();
  if (text.startsWith('--')) {
    announce(host, target, text);
  } else if (POPOVER_COMMAND.test(command)) {
    if (announce(host, target, command)) runOnPopover(host, target, command, click);
  } else if (DIALOG_COMMAND.test(command) && target.localName === 'dialog') {
    if (announce(host, target, command)) runOnDialog(host, target as HTMLDialogElement, command);
  }
}

function togglePopoverTarget(host: ButtonHost, click: MouseEvent): void {
  const popover = elementNamedBy(host, 'popovertarget');
  const action = /^(show|hide)$/i.exec(host.getAttribute('popovertargetaction') ?? '')?.[0] ?? 'toggle';
  if (popover) runOnPopover(host, popover, `${action.toLowerCase()}-popover`, click);
}
