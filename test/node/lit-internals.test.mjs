import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { LitElement } from 'lit';
import { serverInternalsOf } from '../../dist/shared/lit-internals.js';

describe("Lit's DOM shim", () => {
  const assumption = "keeps an element's internals in `__internals`";

  it(assumption, () => {
    const element = new (class extends LitElement {})();
    const internals = element.attachInternals();
    assert.equal(
      serverInternalsOf(element),
      internals,
      `Lit has changed. Mend src/shared/lit-internals.ts, which assumes that its DOM shim ${assumption}.`,
    );
  });
});
