// From a click to a change of state. The browser sends the `command` event for a button, and this file for the rest.
import { memberOf, pageMember } from '../../shared/dom.js';
import { replayEarly } from '../../shared/early.js';
import { quote } from '../../shared/messages.js';
import { togglesOn } from '../app/request.js';
import { VALUE_ATTRIBUTE, valueOfElement } from '../app/target.js';
import type { StatefulApi } from './api.js';
import { COMMANDS, invokerOf, isStateful, servesForm, targetOf, type Invoker } from './invoker.js';
import { hasValueAttribute } from './value-attribute.js';

type Target = HTMLElement & StatefulApi;
type Shown = { entered: boolean; value?: string };
type Command = { command?: string | null; source?: Invoker | null; defaultPrevented: boolean };
type Toggle = (on: boolean, reason: string, value?: string, source?: HTMLElement) => boolean;

/** The last clicked button in a nested shadow root. A command event from there has only the root's host as its `source`. */
let clicked: WeakRef<Invoker> | undefined;

/** The `value` of a button. That of a custom element may be a property which is not reflected. */
export function valueOfInvoker(invoker: Invoker & { value?: unknown }): string | undefined {
  const property = typeof invoker.value === 'string' && invoker.value ? invoker.value : undefined;
  return property ?? invoker.getAttribute('value') ?? undefined;
}

/** A `--toggle` goes by what the visitor saw. That is the present state, unless `shown` tells of an earlier one. */
function runCommand(this: Target, event: Command, shown?: Shown): void {
  const { command, source } = event;
  if (!COMMANDS.has(command) || event.defaultPrevented) return;
  const inner = clicked?.deref();
  const isFromInner = source?.shadowRoot && inner?.commandForElement === this && !isCommanding(source, this);
  const button = (isFromInner ? inner : source) ?? undefined;
  const value = button && valueOfInvoker(button);
  const seen = shown ?? { entered: this.entered, value: valueOfElement(this) };
  const on = COMMANDS.get(command) ?? togglesOn(seen.entered, seen.value, value);
  // An exit takes its answer only from an `--exit` button. The value of a `--toggle` button is for entering.
  (this.toggleState as Toggle)(on, 'command', on || command === '--exit' ? value : undefined, button);
}

function isCommanding(element: Invoker, target: Element): boolean {
  return element.hasAttribute('command') && targetOf(element) === target;
}

/** Captures a command on the root, so that no element needs a lasting listener. It is run after the target's own listeners. */
export function onCommand({ target }: Event): void {
  if (isStateful(target)) target.addEventListener('command', runCommand, { once: true });
}

/**
 * Runs the commands of clicks that came before the target was defined. The page has had their `command` events then.
 * It is called before the app store reaches the element, so the attributes still show what the visitor saw.
 */
export function replayCommands(target: Element): void {
  if (!replayEarly(target)) return;
  const value = hasValueAttribute(target) ? target.getAttribute(VALUE_ATTRIBUTE) : null;
  const shown = { entered: target.hasAttribute('entered'), value: value ?? undefined };
  replayEarly(target, (click, node) => {
    if (node) return;
    const source = invokerOf(click);
    const { defaultPrevented } = click;
    const command = source?.getAttribute('command');
    runCommand.call(target as Target, { command, source, defaultPrevented }, shown);
  });
}

function sendCommand(source: Invoker, target: Element): void {
  const command = source.getAttribute('command');
  const event = Object.assign(new Event('command', { cancelable: true }), { command, source });
  // The target may be a form with a field named `dispatchEvent`.
  memberOf(target, 'dispatchEvent').call(target, event);
}

/** Calls `act` when the click has been heard at `node`, unless it was cancelled. If it is stopped on the way, `isLate` is true. */
function afterClick(node: Node, click: Event, act: (isLate: boolean) => void): void {
  const finish = (heard?: Event): void => {
    if (heard && heard !== click) return;
    clearTimeout(timer);
    pageMember(node, 'removeEventListener')('click', finish);
    if (!click.defaultPrevented) act(!heard);
  };
  const timer = setTimeout(finish);
  pageMember(node, 'addEventListener')('click', finish);
}

/** Does what a browser with invoker commands does for a button: like any default action, it comes last. */
function pressButton(root: Node, source: Invoker, target: Element, click: Event): void {
  if (!servesForm(source)) afterClick(root, click, () => sendCommand(source, target));
  // The standard has a button with a command and no type do nothing in a form.
  else if (!source.hasAttribute('type')) click.preventDefault();
}

/** Sends a link's command in place of following it. That is done at the link, before a router further out takes the click. */
function pressLink(source: Invoker, target: Element, click: MouseEvent): void {
  if (click.ctrlKey || click.metaKey || click.shiftKey || click.altKey || click.button) return;
  afterClick(source, click, (isLate) => {
    // The click was stopped on its way, so the browser has followed the link already.
    if (isLate) return;
    click.preventDefault();
    sendCommand(source, target);
  });
}

/** Sends the command of a clicked invoker unless the browser will, and reports a button whose target is missing. */
export function onClick(root: Node, source: Invoker, click: MouseEvent): void {
  const target = targetOf(source);
  if (source.getRootNode() !== root) clicked = new WeakRef(source);
  // A button in a shadow root may command an element further out, whose root then takes the click.
  const handledAt = target ?? source;
  if (memberOf(handledAt, 'getRootNode').call(handledAt) !== root) return;
  const path = click.composedPath() as Element[];
  const isButton = source.localName === 'button';
  const isLink = !isButton && path.slice(0, path.indexOf(source) + 1).some((node) => node.localName === 'a');
  const isDisabled = source.disabled || (!isButton && source.matches(':disabled, [aria-disabled="true"]'));
  const isNative = isButton && 'commandForElement' in HTMLButtonElement.prototype;
  if (isLink) {
    if (isStateful(target) && !isDisabled) pressLink(source, target, click);
  } else if (!target) {
    const id = quote(source.getAttribute('commandfor') ?? '');
    const command = source.getAttribute('command');
    console.error(`<${source.localName} command="${command}"> commandfor=${id}: no element has that id.`);
  } else if (!isNative && !isDisabled) {
    pressButton(root, source, target, click);
  }
}
