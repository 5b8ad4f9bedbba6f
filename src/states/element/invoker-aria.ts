import { awaitsControl, controlOf } from '../../shared/control.js';
import { valueOfElement } from '../app/target.js';
import { valueOfInvoker } from './commands.js';
import { isInvoker, isStateful, targetOf, type Invoker } from './invoker.js';

/** For each invoker, the `aria-controls` that was written here. Any other value is the author's. */
const controlled = new WeakMap<Invoker, string>();

function showExpanded(invoker: Invoker, control: Element, target: Element | null | undefined): void {
  if (target && !isStateful(target)) return;
  const shown = control.ariaExpanded;
  const exits = invoker.getAttribute('command') === '--exit';
  // A close button is not a disclosure, unless its author has given it the attribute.
  if (!shown && (!target || exits)) return;
  const value = exits ? undefined : valueOfInvoker(invoker);
  const expanded = String(!!target?.entered && (value === undefined || value === valueOfElement(target)));
  if (shown !== expanded) control.ariaExpanded = expanded;
}

function showControls(invoker: Invoker, target: Element | null | undefined): void {
  if (invoker.getAttribute('command') !== '--toggle') return;
  const canBeNamed = isStateful(target) && target.getRootNode() === invoker.getRootNode();
  const id = (canBeNamed && target.getAttribute('id')) || null;
  const shown = invoker.getAttribute('aria-controls');
  const isAuthors = shown !== null && shown !== id && shown !== controlled.get(invoker);
  if (isAuthors) return;
  if (id) controlled.set(invoker, id);
  if (!id) invoker.removeAttribute('aria-controls');
  else if (shown !== id) invoker.setAttribute('aria-controls', id);
}

/** Keeps an invoker's `aria-expanded` and `aria-controls` right. */
export function showAria(invoker: Invoker): void {
  if (!isInvoker(invoker) || awaitsControl(invoker, showAria)) return;
  const target = targetOf(invoker);
  const control = controlOf(invoker);
  showExpanded(invoker, control, target);
  // An id does not reach into the shadow root that the control may be in.
  if (control === invoker) showControls(invoker, target);
}
