/** How a page's states differ from its markup. Only the difference is kept, so an untouched page keeps nothing. */
export interface Choices {
  /** States that were entered, oldest first. */
  entered: string[];
  /** States that the markup enters and that were exited. */
  exited: string[];
}

/** Makes choices from untrusted values, leaving out whatever is not a list of names. */
export function toChoices(entered?: unknown, exited?: unknown): Choices {
  return { entered: namesIn(entered), exited: namesIn(exited) };
}

function namesIn(list: unknown): string[] {
  return Array.isArray(list) ? [...new Set(list.filter((name) => typeof name === 'string' && name))] : [];
}

/** The choices about the names that pass `test`. */
export function pick({ entered, exited }: Choices, test: (name: string) => boolean): Choices {
  return { entered: entered.filter(test), exited: exited.filter(test) };
}

/** Puts `choices` in place of what `before` holds about the names that are `ours`, and keeps the rest. */
export function merge(before: Choices, choices: Choices, ours: (name: string) => boolean): Choices {
  const rest = pick(before, (name) => !ours(name));
  return { entered: [...rest.entered, ...choices.entered], exited: [...rest.exited, ...choices.exited] };
}

/** Both sets of choices, of which `top` wins where they differ. */
export function overlay(bottom: Choices, top: Choices): Choices {
  const named = new Set([...top.entered, ...top.exited]);
  return merge(bottom, top, (name) => named.has(name));
}

/** Whether both hold the same names in the same order. */
export function areSame(one: Choices, other: Choices): boolean {
  return JSON.stringify([one.entered, one.exited]) === JSON.stringify([other.entered, other.exited]);
}
