/** What was thrown, as a sentence. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What to tell someone whose work the browser has refused to store. */
export function unsavedMessage(failure: unknown): string {
  const isFull = failure instanceof Error && failure.name === 'QuotaExceededError';
  return isFull
    ? 'Not saved: this browser has no room left. Download your work before you leave, or delete pages under Recent.'
    : 'Not saved: this browser does not let the editor store pages. Download your work before you leave.';
}
