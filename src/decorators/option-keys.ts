import type { SharedOption } from '../classes/decorator-types.js';
import type { Decorated } from '../classes/protocols.js';
import { isPlainObject } from '../shared/plain-object.js';
import { warnOfUnknownKeys, type KeyTable } from '../shared/spelling.js';

export const SHARED_KEYS = { shared: true } satisfies Record<keyof SharedOption, true>;

/** Warns of unknown keys in a method decorator's options. */
export function warnOfOptions(label: string, { name }: Decorated, options: unknown, known: KeyTable): void {
  if (isPlainObject(options)) warnOfUnknownKeys(`@${label} ${String(name)}`, options, known);
}
