import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { build } from 'esbuild';
import { ButtonControl, Component, define, FormControl, html } from 'lamella';

it('renders a FormControl on a server, as valid and in no form', () => {
  define(
    'served-field',
    class extends Component.with(FormControl) {
      static control = 'input';

      render() {
        const { value, required, form, labels, validity, validationMessage } = this;
        return html`${[value, required, form, labels.length, validity.valid, validationMessage].join()}`;
      }
    },
  );
  const page = collectResultSync(
    render(html`<served-field value="a" required></served-field><served-field .value=${'b'}></served-field>`),
  );
  assert.match(page, />a,true,,0,true,<[^]*>b,false,,0,true,</);
});

it('renders a ButtonControl on a server', () => {
  define(
    'served-button',
    class extends Component.with(ButtonControl) {
      render() {
        return html`${[this.type, this.value, this.form, this.labels.length, this.formAction].join()}`;
      }
    },
  );
  const page = collectResultSync(render(html`<served-button value="a" formaction="/b"></served-button>`));
  assert.match(page, />submit,a,,0,\/b</);
});

it('bundles ButtonControl without the code of FormControl', async () => {
  async function hasFieldCode(name) {
    const { outputFiles } = await build({
      stdin: {
        contents: `export { ${name} } from 'lamella';`,
        resolveDir: fileURLToPath(new URL('.', import.meta.url)),
      },
      ...{ bundle: true, format: 'esm', write: false, tsconfigRaw: {} },
    });
    return ['setFormValue', 'setValidity', 'formdata'].map((word) => outputFiles[0].text.includes(word));
  }
  assert.deepEqual(await hasFieldCode('FormControl'), [true, true, true]);
  assert.deepEqual(await hasFieldCode('ButtonControl'), [false, false, false]);
});
