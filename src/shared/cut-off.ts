// Users' work that lasts until a signal aborts.
import { report } from './messages.js';

/** Whether work failed only because its signal aborted. Libraries wrap or rename the platform's error. */
export function isCutOff(error: unknown, signal: AbortSignal | undefined): boolean {
  const { name, cause } = Object(error) as { name?: string; cause?: Error };
  return !!signal?.aborted && /Abort|Cancel/.test(`${name} ${cause?.name}`);
}

/**
 * Takes what such work has returned, at once or by a promise. If that is a function, `call` gets it when the signal
 * aborts. A rejection is reported, unless the abort caused it.
 */
export function endOnAbort(result: unknown, signal: AbortSignal, call: (end: () => void) => void): void {
  if (result instanceof Promise) {
    result.then(
      (end) => endOnAbort(end, signal, call),
      (error) => {
        if (!isCutOff(error, signal)) report(error);
      },
    );
  } else if (typeof result === 'function') {
    const end = (): void => call(result as () => void);
    if (signal.aborted) end();
    else signal.addEventListener('abort', end);
  }
}
