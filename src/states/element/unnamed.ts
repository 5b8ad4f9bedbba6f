// The invokers that name no id, as with `commandForElement`. Their targets may be in any root. They are held weakly, since
// nothing tells of a shadow root's host leaving the page.
import { obtain } from '../../shared/obtain.js';
import { getApp } from '../app/app.js';
import { showAria } from './invoker-aria.js';
import type { Invoker } from './invoker.js';

type Buttons = Set<WeakRef<Invoker>>;

const references = new WeakMap<Invoker, WeakRef<Invoker>>();

/** The buttons of a target. The app itself is the key of those that have none yet. */
function buttonsOf(target: object | null | undefined): Buttons {
  const app = getApp();
  app.unnamedInvokers ??= new WeakMap();
  return obtain(app.unnamedInvokers, target ?? app, () => new Set());
}

/** Looks after such a button while it is in the page. */
export function trackUnnamed(button: Invoker): void {
  if (!button.isConnected || !button.hasAttribute('command') || button.getAttribute('commandfor')) return;
  const target = button.commandForElement;
  buttonsOf(target).add(obtain(references, button, () => new WeakRef(button)));
  if (target || button.hasAttribute('commandfor')) showAria(button);
}

/** Updates the ARIA of the target's buttons, and looks whether one that had no target has it now. */
export function refreshUnnamed(target: Element): void {
  const { unnamedInvokers, invokers } = getApp();
  // An older release, if it came first, keeps all in one set.
  invokers?.forEach(showAria);
  for (const key of [target, getApp()]) {
    const buttons = unnamedInvokers?.get(key);
    const known = [...(buttons ?? [])];
    buttons?.clear();
    for (const button of known.flatMap((reference) => reference.deref() ?? [])) trackUnnamed(button);
  }
}
