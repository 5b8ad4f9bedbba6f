// Browsers drop a custom property, or a value that uses one, that is over 2 MiB once its variables are filled in.
import type { Declaration } from './css-links.js';

/** A little under the limit, since a browser may spell a value otherwise. */
const MAX_LENGTH = 2 * 1024 * 1024 - 1024;

/** A declaration as it is with its files embedded. */
export interface Value extends Pick<Declaration, 'defines' | 'uses'> {
  readonly length: number;
  /** The length that each of its files has in it, by address. */
  readonly files: readonly (readonly [url: string, length: number])[];
}

/** What a value comes to with its variables filled in. */
interface Filled {
  readonly length: number;
  readonly largest?: Value['files'][number];
}

const larger = (a: Filled['largest'], b: Filled['largest']): Filled['largest'] =>
  (b?.[1] ?? 0) > (a?.[1] ?? 0) ? b : a;

/** Fills values in, less the `dropped` files. A variable counts with the longest of its values. */
function createFiller(values: readonly Value[], dropped: ReadonlySet<string>): (value: Value) => Filled {
  const definitions = new Map<string | undefined, Value[]>(values.map(({ defines }) => [defines, []]));
  for (const value of values) definitions.get(value.defines)!.push(value);
  const variables = new Map<string, Filled>();

  function fillVariable(name: string): Filled {
    if (!variables.has(name)) {
      // A variable that leads back to itself has no value.
      variables.set(name, { length: 0 });
      const candidates = (definitions.get(name) ?? []).map(fill);
      variables.set(
        name,
        candidates.reduce((a, b) => (b.length > a.length ? b : a), { length: 0 }),
      );
    }
    return variables.get(name)!;
  }

  function fill(value: Value): Filled {
    let { length } = value;
    let largest: Filled['largest'];
    for (const file of value.files) {
      if (dropped.has(file[0])) length -= file[1];
      else largest = larger(largest, file);
    }
    for (const variable of value.uses.map(fillVariable)) {
      length += variable.length;
      largest = larger(largest, variable.largest);
    }
    return { length, largest };
  }

  return fill;
}

/** The files that must stay links in these values, so that browsers drop none of them. The largest go first. */
export function tooLargeFor(values: readonly Value[]): Set<string> {
  const dropped = new Set<string>();
  for (;;) {
    const filled = values.map(createFiller(values, dropped));
    const culprit = filled.find(({ length, largest }) => length > MAX_LENGTH && largest)?.largest;
    if (!culprit) return dropped;
    dropped.add(culprit[0]);
  }
}
