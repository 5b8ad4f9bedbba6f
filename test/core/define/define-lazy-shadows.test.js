import { expect } from '@open-wc/testing';
import { Component, defineLazy } from 'lamella';
import { html, unsafeStatic } from 'lit/static-html.js';
import { insert, mount, newTag, register, settled } from '../../support/elements.js';

/** A class that renders `inner` into its shadow root while `shown`. */
function showing(inner, { mode = 'open', shown = true } = {}) {
  const tag = unsafeStatic(inner);
  return class extends Component {
    static shadowRootOptions = { mode };
    constructor() {
      super({ props: { shown } });
    }
    render() {
      // eslint-disable-next-line lit/binding-positions, lit/no-invalid-html -- The tag is static.
      return this.shown ? html`<p><${tag}></${tag}></p>` : '';
    }
  };
}

describe('defineLazy and shadow roots', () => {
  let lazy, loads;
  beforeEach(() => ([lazy, loads] = [newTag(), 0]));
  async function watch() {
    defineLazy(lazy, async () => (loads++, class extends Component {}));
    await settled();
  }

  for (const mode of ['open', 'closed']) {
    it(`finds a tag that is already in a ${mode} one, two deep`, async () => {
      await mount(register(showing(register(showing(lazy, { mode })), { mode })));
      await watch();
      expect(loads).to.equal(1);
    });

    it(`waits until an element that came later renders the tag into a ${mode} one`, async () => {
      await watch();
      const element = await mount(register(showing(lazy, { mode, shown: false })));
      expect(loads).to.equal(0);
      element.shown = true;
      await settled();
      expect(loads).to.equal(1);
    });
  }

  it('finds it in an element that is itself lazy', async () => {
    const outer = newTag();
    insert('<x-x></x-x><svg><font-face></font-face></svg>', outer);
    await watch();
    defineLazy(outer, async () => showing(lazy));
    await customElements.whenDefined(lazy);
    expect(loads).to.equal(1);
  });
});
