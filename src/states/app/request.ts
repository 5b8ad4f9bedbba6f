// What a caller of `enterState` and its kin asks for. They may be used as event handlers, so any argument may be anything.
import { quote } from '../../shared/messages.js';
import { warnOnce } from '../../shared/warn.js';
import type { Cause } from './details.js';

/** Whether a toggle enters. Given another value than the present one, it enters with that, as from one product to the next. */
export function togglesOn(isEntered: boolean, present: string | undefined, value: unknown): boolean {
  const given = textOf(value);
  return !isEntered || (present !== undefined && given !== undefined && given !== present);
}

function textOf(value: unknown): string | undefined {
  return /^(string|number|bigint)$/.test(typeof value) ? String(value) : undefined;
}

/** The cause of a change, from a caller's arguments. A state's value is text, which a number is turned into. */
export function causeOf(on: boolean, reason: unknown, value: unknown, source?: HTMLElement): Cause {
  const text = on || typeof value === 'string' ? textOf(value) : undefined;
  DEV: if (on && text === undefined && (value ?? undefined) !== undefined && typeof reason !== 'number') {
    warnOnce(`A state's value is text, so ${typeof value} ${quote(value)} is left out. Pass an id, or JSON.`);
  }
  return { reason: (reason as string | undefined) ?? 'api', value: text, source };
}
