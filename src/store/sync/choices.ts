/** How a page's states differ from its markup. Only the difference is kept, so an untouched page keeps nothing. */
export interface Choices {
  /** States that were entered, oldest first. */
  entered: string[];
  /** States that the markup enters and that were exited. */
  exited: string[];
}

/** Somewhere that choices are kept. Neither method throws. */
export interface Place {
  read(): Choices;
  /** `isStep` says that Back should undo this change. */
  write(choices: Choices, isStep: boolean): void;
}

/** Makes choices from untrusted values, leaving out whatever is not a list of names. */
export function toChoices(entered: unknown, exited: unknown): Choices {
  return { entered: namesIn(entered), exited: namesIn(exited) };
}

function namesIn(list: unknown): string[] {
  return Array.isArray(list) ? [...new Set(list.filter((name) => typeof name === 'string' && name))] : [];
}

/** Writes `choices` in place of what `place` holds about the names that are `ours`, and keeps the rest. */
export function save(place: Place, choices: Choices, ours: (name: string) => boolean, isStep: boolean): void {
  const before = place.read();
  const merge = (key: keyof Choices): string[] => [
    ...before[key].filter((name) => !ours(name)),
    ...choices[key],
  ];
  const same = (key: keyof Choices): boolean =>
    JSON.stringify(before[key].filter(ours)) === JSON.stringify(choices[key]);
  if (!same('entered') || !same('exited'))
    place.write({ entered: merge('entered'), exited: merge('exited') }, isStep);
}
