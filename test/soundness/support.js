import fc from 'fast-check';
import { Component } from 'lamella';

/** Names that reach a prototype when they are used as keys. */
export const PROTOTYPE_KEYS = fc.constantFrom('__proto__', 'constructor', 'prototype', 'toString');

/** Text that is mostly made of `pieces`, so that it comes close to what a parser takes. */
export function textOf(...pieces) {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces), weight: 20 },
    fc.string({ unit: 'binary', maxLength: 2 }),
    PROTOTYPE_KEYS,
  );
  return fc.array(piece, { maxLength: 7 }).map((chosen) => chosen.join(''));
}

/** Runs `test` for the same few hundred values of `arbitrary` each time. */
export function check(arbitrary, test) {
  const property = fc.asyncProperty(arbitrary, async (value) => void (await test(value)));
  return fc.assert(property, { seed: 1, numRuns: 300, includeErrorInReport: true });
}

/** A class whose constructor passes `options`. */
export function withOptions(options) {
  return class extends Component {
    constructor() {
      super(options);
    }
  };
}
