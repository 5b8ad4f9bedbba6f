import { createMixin } from '../classes/stack.js';
import type { Constructor, Mixin } from '../classes/constructors.js';
import { TRACE } from '../core/kernel/host.js';
import { obtain } from '../shared/obtain.js';
import { yieldMember } from '../shared/yield-member.js';
import { LEVELS, settings, type LogLevel, type LogMethods } from './settings.js';

/** Logging with the object's name in front. */
export interface LoggerApi {
  /** Logs at the level `info`. */
  log(...args: unknown[]): void;
  /** `debug`, `info`, `warn` and `error`. */
  readonly logger: LogMethods;
}

type MaybeElementClass = Constructor<{ attributeChangedCallback?(...args: unknown[]): void }> & {
  observedAttributes?: string[];
};

const loggers = new WeakMap<object, LogMethods>();

function write(source: Partial<Element>, level: keyof LogMethods, args: unknown[]): void {
  const own = source.getAttribute?.('log-level');
  const ownRank = LEVELS.indexOf(own?.trim().toLowerCase() as LogLevel);
  const hasOwnLevel = ownRank >= 0;
  const lowestRank = hasOwnLevel ? ownRank : LEVELS.indexOf(settings.level ?? 'warn');
  if (LEVELS.indexOf(level) < lowestRank) return;
  // The class's name is only a label here: nothing depends on it.
  const name = source.localName ?? source.constructor.name;
  const isFilteredOut = settings.only && name.search(settings.only) < 0;
  if (isFilteredOut && !hasOwnLevel) return;

  const prefix = source.id ? `${name}#${source.id}` : name;
  const sink = settings.sink ?? console;
  if (typeof sink === 'function') sink(level, prefix, ...args);
  else sink[level]?.(prefix, ...args);
}

/**
 * Gives any class `this.log` and `this.logger`. On an element, `log-level="debug"` also traces its
 * connects, props, handlers and states. It is part of `Component`.
 *
 * @example
 * ```ts
 * import { configureLogging, Logger } from 'lamella';
 *
 * class Cart extends Logger(class {}) {}
 *
 * configureLogging({ level: 'info' });
 * new Cart().log('empty');
 * ```
 */
export const Logger: Mixin<LoggerApi> = createMixin(
  (Base: Constructor) =>
    class extends (Base as MaybeElementClass) {
      static override get observedAttributes(): string[] {
        return [...(super.observedAttributes ?? []), 'log-level'];
      }

      override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
        if (name === 'log-level') settings.tracing = true;
        super.attributeChangedCallback?.(name, old, text);
      }

      log(...args: unknown[]): void {
        write(this as object, 'info', args);
      }

      get logger(): LogMethods {
        const at =
          (level: keyof LogMethods) =>
          (...args: unknown[]): void =>
            write(this as object, level, args);
        return obtain(loggers, this, () => ({
          debug: at('debug'),
          info: at('info'),
          warn: at('warn'),
          error: at('error'),
        }));
      }

      set logger(value: unknown) {
        yieldMember(this, 'logger', value);
      }

      [TRACE](...args: unknown[]): void {
        if (settings.tracing) write(this as object, 'debug', args);
      }
    },
);
