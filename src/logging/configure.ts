import { quote } from '../shared/messages.js';
import { LEVELS, settings, type LoggingOptions } from './settings.js';

/** In a pattern, `*` is any text and every other character is itself. */
function patternToRegExp(pattern: string): RegExp {
  const escaped = pattern.replace(/[^\w*-]/g, '\\$&');
  return new RegExp(`^${escaped.replaceAll('*', '.*')}$`);
}

/**
 * Sets what is logged, and where. A key that is left out keeps its value; `undefined` resets it.
 *
 * @example
 * ```ts
 * import { configureLogging } from 'lamella';
 *
 * configureLogging({ level: 'debug', only: 'lm-*' });
 * ```
 */
export function configureLogging(options: LoggingOptions): void {
  const { level, only } = options;
  if (level !== undefined && !LEVELS.includes(level)) {
    throw new TypeError(`configureLogging: the level ${quote(level)} is not one of ${LEVELS.join(', ')}.`);
  }
  Object.assign(settings, options);
  settings.tracing ||= level === 'debug';
  if (typeof only === 'string') settings.only = only ? patternToRegExp(only) : null;
}
