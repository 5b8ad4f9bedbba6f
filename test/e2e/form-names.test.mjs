// What a screen reader is given: Chromium's accessibility tree for an element must be that of its native twin.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { root } from '../../scripts/lib/paths.mjs';
import { launch } from '../support/launch.mjs';
import { serve } from '../support/serve.mjs';

const ELEMENTS = `
  const { ButtonControl, Component, FormControl, html } = Lamella;
  const wrapper = (Mixin, control, view) => class extends Component.with(Mixin) {
    static control = control;
    render() { return view; }
  };
  customElements.define('x-text', wrapper(FormControl, 'input', html\`<input>\`));
  customElements.define('x-check', wrapper(FormControl, 'input', html\`<input type="checkbox">\`));
  customElements.define('x-wrap', class extends Component.with(FormControl) { static control = 'input'; });
  customElements.define('x-button', wrapper(ButtonControl, 'button', html\`<button><slot></slot></button>\`));
  customElements.define('x-plain', class extends Component.with(ButtonControl) {});`;

const RADIOS = '<input type="radio" aria-label="A" value="a"><input type="radio" aria-label="B" value="b">';

/** The native markup and the element's. `%` stands for the attributes. */
const TWINS = {
  'a text field': ['<input %>', '<x-text %></x-text>'],
  'a child': ['<input %>', '<x-wrap %><input></x-wrap>'],
  'a box': ['<input type="checkbox" checked %>', '<x-check checked %></x-check>'],
  'a wrapped button': ['<button %>Go</button>', '<x-button %>Go</x-button>'],
  'a button': ['<button %>Go</button>', '<x-plain %>Go</x-plain>'],
};

const ATTRIBUTES = [
  'id="labelled"',
  'id="labelled" aria-label="Said"',
  'aria-labelledby="title hint" aria-label="Said"',
  'aria-describedby="hint error"',
  'aria-invalid="true" aria-errormessage="error"',
  'disabled',
];

const STATES = /^(checked|describedby|disabled|errormessage|focusable|invalid|required)$/;

describe('the accessibility tree', () => {
  let browser, server, page, devtools;

  before(async () => {
    const routes = {
      '/': `<!doctype html><script src="/dist/lamella.global.js"></script><script type="module">${ELEMENTS}</script>
        <label for="labelled">Label</label><p id="title">Title</p><p id="hint">Hint</p><p id="error">Error</p><div id="stage"></div>`,
    };
    [browser, server] = await Promise.all([launch(), serve(root, { routes })]);
    page = await browser.newPage();
    await page.goto(server.url);
    devtools = await page.context().newCDPSession(page);
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  /** Every node that is announced, text aside. */
  async function treeOf(markup) {
    await page.$eval('#stage', (stage, text) => (stage.innerHTML = text), markup);
    const { nodes } = await devtools.send('Accessibility.getFullAXTree');
    // Whatever its role, an element with an `aria-…` attribute stays in the tree, as a plain container.
    const mayBeNamed = markup.includes(' aria-');
    const isSilent = ({ ignored, role, name }) =>
      ignored ||
      /Text|paragraph|RootWebArea/.test(role.value) ||
      (role.value === 'generic' && (mayBeNamed || !name?.value));
    return nodes
      .filter((node) => !isSilent(node))
      .map(({ role, name, description, properties }) => ({
        role: role.value,
        name: name.value.trim(),
        description: description?.value,
        states: properties
          .filter((each) => STATES.test(each.name) && each.value.value !== 'false')
          .map(({ name, value }) => `${name} ${value.relatedNodes?.map(({ text }) => text) ?? value.value}`)
          .sort(),
      }));
  }

  for (const [title, [native, custom]] of Object.entries(TWINS)) {
    it(`of ${title} is that of a native one`, async () => {
      const isButton = title.includes('button');
      for (const attributes of ATTRIBUTES.filter((each) => !isButton || !each.includes('invalid'))) {
        const expected = await treeOf(native.replace('%', attributes));
        assert.equal(expected.length, 1);
        assert.deepEqual(
          { attributes, tree: await treeOf(custom.replace('%', attributes)) },
          { attributes, tree: expected },
        );
      }
    });
  }

  it('of a field in its label is that of a native one', async () => {
    assert.deepEqual(
      await treeOf('<label>Name <x-text value="Ada"></x-text></label>'),
      await treeOf('<label>Name <input value="Ada"></label>'),
    );
  });

  it('of a radio group is that of a group with the role', async () => {
    const radios = RADIOS.replaceAll('type', 'name="n" required type').replace('"b"', '"b" checked');
    assert.deepEqual(
      await treeOf(`<x-wrap id="labelled" value="b" required aria-describedby="hint">${RADIOS}</x-wrap>`),
      await treeOf(
        `<div role="radiogroup" aria-label="Label" aria-required="true" aria-describedby="hint">${radios}</div>`,
      ),
    );
  });
});
