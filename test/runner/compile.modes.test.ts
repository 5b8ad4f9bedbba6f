import { expect } from '@open-wc/testing';

const expected = {
  'standard-accessor': { kind: 'accessor', ownField: false },
  'standard-field': { kind: 'field', ownField: true },
  'legacy-define': { kind: 'legacy', ownField: true },
  'legacy-assign': { kind: 'legacy', ownField: false },
}[window.compileMode];

it(`compiles this file as ${window.compileMode}`, () => {
  let kind;
  const note = (_, context) => void (kind = context.kind ?? 'legacy');
  class Sample {
    @note accessor value;
  }
  expect({ kind, ownField: Object.hasOwn(new Sample(), 'value') }).to.deep.equal(expected);
});
