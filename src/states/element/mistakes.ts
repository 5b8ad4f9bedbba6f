// For the development build: markup that is meant to open or close a state, and that the browser ignores in silence.
import { pageMember } from '../../shared/dom.js';
import { isServer } from '../../shared/environment.js';
import { nameOf } from '../../shared/messages.js';
import { intendedName } from '../../shared/spelling.js';
import { warnOnce } from '../../shared/warn.js';
import { expectImport, SHIPPED_LABELS } from '../app/not-imported.js';
import { canInvoke, COMMANDS, isStateful, servesForm, targetOf, type Invoker } from './invoker.js';

/** The browser's own commands and other likely words, by the command that does that for a state. */
const SYNONYMS = {
  '--enter': /^(enter|open|show)(-?(modal|popover|state))?$/,
  '--exit': /^(exit|close|hide|dismiss|request-close)(-?(modal|popover|state))?$/,
  '--toggle': /^toggle(-?(popover|state))?$/,
};

function intendedCommand(command: string): string | undefined {
  const word = command.toLowerCase().replace(/^-+/, '');
  const synonym = Object.entries(SYNONYMS).find(([, pattern]) => pattern.test(word));
  return synonym?.[0] ?? intendedName(command, Object.keys(SYNONYMS));
}

/** What is wrong with a clicked element that has `commandfor`, if it turns out to do nothing. */
function commandFault(source: Invoker, target: Element): string | undefined {
  const command = source.getAttribute('command') ?? '';
  const place = `<${source.localName} command="${command}"> for ${nameOf(target)}`;
  if (!isStateful(target)) {
    // A link with nothing to enter is followed.
    if (source.localName === 'a') return undefined;
    if (!COMMANDS.has(command) || !target.matches(':defined')) return undefined;
    return `${place} does nothing, because that element has no state. Use <lm-state-container>, or a class that extends Component.`;
  }
  if (!canInvoke(source as Element)) {
    return `${place} does nothing. Only a <button>, an <a> or a custom element sends commands.`;
  }
  if (!COMMANDS.has(command)) {
    const meant = command ? intendedCommand(command) : '--toggle';
    const isForPopover = target.hasAttribute('popover') && command.endsWith('-popover');
    return meant && !isForPopover ? `${place} does nothing. Write command="${meant}".` : undefined;
  }
  if (servesForm(source)) {
    return `${place} does nothing inside a form. Add type="button".`;
  }
  return undefined;
}

/** Warns unless the command is cancelled or the target changes, as when the page handles the command itself. */
function warnIfNothingHappens(target: Element, message: string): void {
  let isHandled = false;
  let command: Event | undefined;
  const observer = new MutationObserver(() => {
    isHandled = true;
  });
  for (const node of [target, target.shadowRoot]) {
    if (node) {
      observer.observe(node, { subtree: true, childList: true, attributes: true, characterData: true });
    }
  }
  const noteCommand = (event: Event): void => {
    command = event;
  };
  EventTarget.prototype.addEventListener.call(target, 'command', noteCommand);
  // Two tasks, because a command that Lamella sends for an older browser can come one task after the click.
  setTimeout(() =>
    setTimeout(() => {
      observer.disconnect();
      EventTarget.prototype.removeEventListener.call(target, 'command', noteCommand);
      if (!isHandled && !command?.defaultPrevented) warnOnce(message);
    }),
  );
}

function checkClick(click: Event): void {
  const source = click
    .composedPath()
    .find(
      (node): node is Invoker =>
        node instanceof Element && Element.prototype.matches.call(node, '[commandfor], [popovertarget]'),
    );
  if (!source) return;
  const popoverId = source.getAttribute('popovertarget');
  const target =
    targetOf(source) ?? pageMember(source.getRootNode() as Document, 'getElementById')?.(popoverId ?? '');
  // A form's fields can hide any of its members, so a form is left unchecked.
  if (!target || target instanceof HTMLFormElement) return;
  expectImport(target);
  if (source.hasAttribute('commandfor')) {
    const fault = commandFault(source, target);
    if (fault) warnIfNothingHappens(target, fault);
  } else if (isStateful(target) && !target.hasAttribute('popover')) {
    warnOnce(
      `popovertarget does nothing for ${nameOf(target)}. Write commandfor="${popoverId}" command="--toggle".`,
    );
  }
}

let watchesClicks = false;

/** Checks each command button of the page when it is clicked. */
export function watchForDeadButtons(): void {
  if (isServer || watchesClicks) return;
  watchesClicks = true;
  addEventListener('click', checkClick, true);
}

const watchedForOpen = /* @__PURE__ */ new WeakSet<Element>();

/** Warns when a shipped element has or gets `open`, as a `<dialog>` would. */
export function watchForOpen(element: Element): void {
  if (!Object.hasOwn(SHIPPED_LABELS, element.localName) || 'open' in Object.getPrototypeOf(element)) return;
  if (watchedForOpen.has(element)) return;
  watchedForOpen.add(element);
  const check = (): void => {
    const hasOpen = element.hasAttribute('open') || Object.hasOwn(element, 'open');
    if (hasOpen) warnOnce(`${nameOf(element)} has no attribute or property "open". Write "entered".`);
  };
  check();
  new MutationObserver(check).observe(element, { attributeFilter: ['open'] });
}
