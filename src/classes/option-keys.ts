import { isPlainObject } from '../shared/plain-object.js';
import { warnOfUnknownKeys } from '../shared/spelling.js';

/** The keys of the method decorators' options. */
const KEYS: Record<string, string> = {
  afterCalls: 'shared',
  beforeCalls: 'shared',
  debounce: 'leading trailing maxWait shared',
  deprecate: 'logger',
  memoize: 'resolver shared',
  once: 'shared',
  runnable: 'backup',
  throttle: 'leading trailing shared',
  waitUntil: 'interval timeout',
};

/** Warns of unknown keys in a decorator's options, which are its last argument. */
export function warnOfOptions(label: string, member: string | symbol, args: readonly unknown[]): void {
  const options = args.at(-1);
  // A condition can be a promise of any make.
  if (Object.hasOwn(KEYS, label) && isPlainObject(options) && !options.then) {
    warnOfUnknownKeys(`@${label} ${String(member)}`, options, KEYS[label]!);
  }
}
