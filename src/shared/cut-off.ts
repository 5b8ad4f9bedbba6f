/** Whether work failed only because its signal aborted. Libraries wrap or rename the platform's error. */
export function isCutOff(error: unknown, signal: AbortSignal | undefined): boolean {
  const { name, cause } = Object(error) as { name?: string; cause?: Error };
  return !!signal?.aborted && /Abort|Cancel/.test(`${name} ${cause?.name}`);
}
