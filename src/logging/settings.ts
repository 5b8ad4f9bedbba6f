/** The levels, from the most talkative. */
export const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

/** The least important kind of message that is still written. */
export type LogLevel = (typeof LEVELS)[number];

/** A method for each level, as `console` has. */
export type LogMethods = Record<Exclude<LogLevel, 'silent'>, (...args: unknown[]) => void>;

/** The options of `configureLogging`. */
export interface LoggingOptions {
  /** The least important messages to write: `debug`, `info`, `warn`, `error` or `silent`. By default `'warn'`. */
  level?: LogLevel;
  /** The tags that log: a regular expression, or a pattern in which `*` is anything. By default all do. */
  only?: string | RegExp | null;
  /** An object like `console`, which is the default, or a function that gets the level first. */
  sink?: Partial<LogMethods> | ((level: keyof LogMethods, prefix: string, ...args: unknown[]) => void) | null;
}

/** The settings in force. */
export const settings: Omit<LoggingOptions, 'only'> & {
  only?: RegExp | null;
  /** Whether anything has asked for traces. Until then an element does not even look at its attribute. */
  tracing?: boolean;
} = {};
