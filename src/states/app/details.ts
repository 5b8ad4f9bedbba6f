// Why a state changes, and what the store remembers of that.
import { getApp } from './app.js';
import type { StateDetail } from './types.js';

/** Why a state is to change. */
export interface Cause {
  reason: string;
  /** An enter with none keeps the value that the state has. With `null` it drops that. */
  value?: string | null;
  source?: HTMLElement;
}

/** The reasons of the changes that the markup makes, even if a click has brought that markup. */
const MARKUP_REASONS = /^(attribute|removed|renamed)$/;

/** The reasons of a popup's own exits. They come from its shadow root, where `window.event` is not set. */
const POPUP_REASONS = /^(escape|close-button|backdrop|submit)$/;

/** What listeners are told of a change. */
export function detailOf(name: string, { reason, value, source }: Cause): StateDetail {
  const detail = typeof value === 'string' ? { name, reason, value } : { name, reason };
  if (!source) return detail;
  // The detail is kept for as long as the state lasts, and must not keep a button alive that has left the page.
  const button = new WeakRef(source);
  return Object.defineProperty(detail, 'source', { get: () => button.deref() });
}

/** The value of an entered state. */
export function valueOf(name: string): string | undefined {
  const { entered, details } = getApp();
  return entered.has(name) ? details?.get(name)?.value : undefined;
}

function isVisitors({ reason, source }: StateDetail): boolean {
  const isDuringInput = !!globalThis.event && 'view' in globalThis.event;
  return !!source || POPUP_REASONS.test(reason) || (isDuringInput && !MARKUP_REASONS.test(reason));
}

/** Keeps a change's detail for code that comes too late to hear of it, such as `whileEntered` and `syncStates`. */
export function remember(on: boolean, detail: StateDetail): void {
  const app = getApp();
  const { name } = detail;
  app.details ??= new Map();
  app.visited ??= new Map();
  if (!isVisitors(detail)) app.visited.delete(name);
  else if (!app.visited.has(name)) app.visited.set(name, app.details.get(name));
  if (on) app.details.set(name, detail);
  else app.details.delete(name);
}
