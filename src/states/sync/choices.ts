/** How a page's states differ from its markup. Only the difference is kept, so an untouched page keeps nothing. */
export interface Choices {
  /** States that were entered, or given another value than the markup's, oldest first. */
  entered: string[];
  /** States that the markup enters and that were exited. */
  exited: string[];
  /** The values of those among `entered` that have one, in the same order. */
  values: Map<string, string>;
}

/** Makes choices from untrusted data, leaving out whatever is not a list of names, or not text for a value. */
export function toChoices(entered?: unknown, exited?: unknown, valueOf?: (name: string) => unknown): Choices {
  const choices: Choices = { entered: namesIn(entered), exited: namesIn(exited), values: new Map() };
  for (const name of choices.entered) {
    const value = valueOf?.(name);
    if (typeof value === 'string') choices.values.set(name, value);
  }
  return choices;
}

function namesIn(list: unknown): string[] {
  return Array.isArray(list) ? [...new Set(list.filter((name) => typeof name === 'string' && name))] : [];
}

/** The choices about the names that pass `test`. */
export function pick({ entered, exited, values }: Choices, test: (name: string) => boolean): Choices {
  return toChoices(entered.filter(test), exited.filter(test), (name) => values.get(name));
}

/** Puts `choices` in place of what `before` holds about the names that are `ours`, and keeps the rest. */
export function merge(before: Choices, choices: Choices, ours: (name: string) => boolean): Choices {
  const rest = pick(before, (name) => !ours(name));
  return {
    entered: [...rest.entered, ...choices.entered],
    exited: [...rest.exited, ...choices.exited],
    values: new Map([...rest.values, ...choices.values]),
  };
}

/** Both sets of choices, of which `top` wins where they differ. */
export function overlay(bottom: Choices, top: Choices): Choices {
  const named = new Set([...top.entered, ...top.exited]);
  return merge(bottom, top, (name) => named.has(name));
}

/** The choices as a storage keeps them. With no values there is no key for them. */
export function toJson({ entered, exited, values }: Choices): string {
  return JSON.stringify({
    entered,
    exited,
    values: values.size > 0 ? Object.fromEntries(values) : undefined,
  });
}

/** Whether both hold the same names in the same order, with the same values. */
export function areSame(one: Choices, other: Choices): boolean {
  return toJson(one) === toJson(other);
}
