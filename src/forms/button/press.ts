// From a click on the element to what a native button would do.
import { onSubmitClick } from '../../states/reveal/invalid.js';
import { listenAbove, requestSubmit } from '../fields.js';
import { withPressedButton } from '../htmx.js';
import { buttonByHost, type FormButton } from './buttons.js';
import { prepareCommand } from './commands.js';
import { byDefault } from './default-action.js';
import { isStandIn } from './stand-in.js';

/** What takes a click for itself, such as the arrow beside a split button. */
const INTERACTIVE = 'a[href], button, input, label, select, summary, textarea';

interface Press {
  button: FormButton;
  /** The event's path up to the element, as far as it can be seen. A closed shadow root shows more of it later. */
  inside: EventTarget[];
  finish(): void;
}

const presses = new WeakMap<Event, Press>();

/** Each element's last click, for a `click()` that has to finish it. */
const lastPress = new WeakMap<FormButton, Press>();

function submit(form: HTMLFormElement, submitter: HTMLButtonElement): void {
  // A closed container reveals an invalid field only after a press of a submit button. A private event reports that
  // press, because the page must not hear a second click.
  submitter.addEventListener('lamella-press', onSubmitClick, { once: true });
  submitter.dispatchEvent(new Event('lamella-press'));
  withPressedButton(form, submitter, () => requestSubmit(form, submitter));
}

function activate({ button, inside }: Press, sendCommand: () => void): void {
  const { host, control, child } = button;
  const isElsewhere = inside.some((node) => node !== control && (node as Element).matches?.(INTERACTIVE));
  if (isElsewhere || host.matches(':disabled') || control?.disabled) return;
  const { form, type } = child ?? host;
  if (!form || type === 'button') {
    // In a form, the standard lets a button with no type neither submit nor send its command.
    const isUnclear =
      form && host.hasAttribute('commandfor') && !(host.hasAttribute('type') && host.type === type);
    if (!isUnclear) sendCommand();
    return;
  }
  // The browser acts on a click that has gone through a child.
  if (child && inside.includes(child)) return;
  if (type === 'reset') HTMLFormElement.prototype.reset.call(form);
  else submit(form, button.submitter());
}

/** Hears a click on its way in: above the element, on it and in its shadow root. */
export function onClick(click: Event): void {
  const path = click.composedPath() as Element[];
  const place = path.findIndex((node) => buttonByHost.has(node));
  const button = buttonByHost.get(path[place]!);
  if (!button || !('button' in click)) return;
  const inside = path.slice(0, place);
  const known = presses.get(click);
  if (known) {
    if (known.button === button && inside.length > known.inside.length) known.inside = inside;
    return;
  }

  if (inside[0] && isStandIn(inside[0])) {
    // Enter in a field has clicked the hidden stand-in. The page should see a click on the element instead.
    click.stopImmediatePropagation();
    click.preventDefault();
    button.host.click();
  } else if (button.host.matches(':disabled')) {
    if (click.isTrusted) click.stopImmediatePropagation();
  } else {
    button.refresh();
    const sendCommand = prepareCommand(button.host, click as MouseEvent);
    const press: Press = { button, inside, finish: byDefault(click, () => activate(press, sendCommand)) };
    presses.set(click, press);
    lastPress.set(button, press);
  }
}

/** Runs a script's `click()`, whose effect has to be there when it returns. */
export function clickNow(button: FormButton, click: () => void): void {
  const before = lastPress.get(button);
  click();
  const press = lastPress.get(button);
  if (press !== before) press?.finish();
}

/** For an element that has been put into a page. A click that is stopped on its way to a button still presses it. */
export function watchPagePresses(host: Element): void {
  listenAbove(host, 'click', onClick);
}
