import { expect } from '@open-wc/testing';
import { Component, css, define, html } from 'lamella';
import { waitUntil } from '../support/wait.js';
import { Driver, group } from './support.js';

class Card extends Component {
  static properties = {
    width: {
      type: String,
      fieldType: 'Number',
      value: '200px',
      min: 40,
      max: 500,
      step: 10,
      propertyGroup: 'size',
    },
    tint: { type: String, fieldType: 'ColorPicker', value: 'white', propertyGroup: 'paint' },
    shape: {
      type: String,
      fieldType: 'Select',
      value: 'square',
      selectOptions: ['square', { value: 'round', label: 'Pill' }],
    },
    heading: { type: String, fieldType: 'String', value: 'Title', propertyArea: 'settings' },
    count: { type: Number, fieldType: 'Number', value: 3, propertyArea: 'settings' },
    raised: { type: Boolean, fieldType: 'Boolean', propertyArea: 'settings' },
    photo: { type: String, fieldType: 'Modal', assetType: 'Image', propertyArea: 'settings' },
    clip: { type: String, fieldType: 'Modal', assetType: 'Video', propertyArea: 'settings' },
    secret: { type: String, fieldType: 'hidden', propertyArea: 'settings' },
    internal: { type: String },
  };
  static options = {
    componentUIName: 'Card',
    componentCategory: 'Acme',
    componentDescription: 'A test card.',
  };
  static styles = css`
    :host {
      display: block;
      width: var(--width);
      height: 80px;
      background: var(--tint);
    }
  `;
  render() {
    return html`${this.heading}`;
  }
}
define('test-card', Card);

async function card(tab, attributes = '') {
  const ui = await Driver.start(`<test-card${attributes}></test-card>`);
  await ui.click('test-card');
  await ui.press('inspector', tab);
  return ui;
}

async function upload(ui, label, file) {
  ui.control(label).click();
  const input = ui.part('inspector').querySelector('dialog[open] [type="file"]');
  Object.defineProperty(input, 'files', { value: [file], configurable: true });
  input.dispatchEvent(new Event('change', { bubbles: true }));
  await ui.settle();
  return input;
}

describe('lm-editor: the palette', () => {
  it('lists an element under its category, by its name and description', async () => {
    const ui = await Driver.start();
    const button = ui.button('palette', 'Card');
    expect(button.parentElement.getAttribute('aria-label')).to.equal('Acme');
    expect(button.title).to.equal('A test card.');
    await ui.press('palette', 'Card');
    expect(ui.html).to.equal('<test-card></test-card>');
  });

  it('adds an element that is defined later, if it has options, and brings it to life on the canvas', async () => {
    const ui = await Driver.start('<test-late></test-late>');
    define(
      'test-late',
      class extends Card {
        static options = { componentUIName: 'Late' };
      },
    );
    define('test-bare', class extends Component {});
    await ui.settle();
    expect(ui.button('palette', 'Late')).to.exist;
    expect(ui.button('palette', 'test-bare')).to.equal(undefined);
    expect(ui.live('test-late').shadowRoot.textContent).to.equal('Title');
  });
});

describe('lm-editor: the inspector', () => {
  it('puts fields in their tab and group, and leaves out hidden ones and those without a type', async () => {
    const ui = await card('Settings', ' secret="s"');
    expect(ui.labels).to.deep.equal(['ID', 'Heading', 'Count', 'Raised', 'Photo', 'Clip']);
    await ui.press('inspector', 'Style');
    expect(ui.labels)
      .to.include.members(['Width', 'Tint', 'Shape', 'Border Width'])
      .and.not.include('Heading');
    expect(ui.control('Tint').closest('fieldset').querySelector('legend').textContent).to.equal('Paint');
    await ui.fill('Width', '100');
    expect(ui.html).to.equal('<test-card secret="s" width="100px"></test-card>');
  });

  it('String: keeps typed text as text, and returns to the default when emptied', async () => {
    const ui = await card('Settings');
    expect(ui.control('Heading').placeholder).to.equal('Title');
    await ui.fill('Heading', '"><b onclick=x>&amp;');
    expect(ui.attributes('test-card', 'heading')).to.deep.equal(['"><b onclick=x>&amp;']);
    expect(ui.live('test-card').shadowRoot.textContent).to.equal('"><b onclick=x>&amp;');
    await ui.fill('Heading', '');
    expect(ui.html).to.equal('<test-card></test-card>');
  });

  it('Number: keeps the unit, and writes a numeric prop bare', async () => {
    const ui = await card('Style', ' width="50%"');
    expect(ui.control('Width')).to.include({
      type: 'number',
      value: '50',
      min: '40',
      max: '500',
      step: '10',
    });
    await ui.fill('Width', '60');
    expect(ui.attributes('test-card', 'width')).to.deep.equal(['60%']);
    await ui.fill(ui.control('Width').nextElementSibling, 'px');
    expect(ui.live('test-card').offsetWidth).to.equal(60);
    await ui.press('inspector', 'Settings');
    await ui.fill('Count', '0');
    expect(ui.attributes('test-card', 'count')).to.deep.equal(['0']);
  });

  it('Number: refuses what is below min or above max, and says so', async () => {
    const ui = await card('Style');
    await ui.fill('Width', '5');
    expect([ui.control('Width').value, ui.status]).to.deep.equal(['40', 'Width cannot be less than 40.']);
    expect(ui.live('test-card').offsetWidth).to.equal(40);
    await ui.fill('Width', '900');
    expect(ui.attributes('test-card', 'width')).to.deep.equal(['500px']);
  });

  it('Boolean: adds and removes the attribute', async () => {
    const ui = await card('Settings');
    ui.control('Raised').click();
    await ui.settle();
    expect([ui.html, ui.live('test-card').raised]).to.deep.equal(['<test-card raised=""></test-card>', true]);
    ui.control('Raised').click();
    expect(ui.html).to.equal('<test-card></test-card>');
  });

  it('Select: offers selectOptions, and shows a value that is not among them', async () => {
    const ui = await card('Style', ' shape="blob"');
    expect([...ui.control('Shape').options].map(({ text }) => text)).to.deep.equal([
      'Default (Square)',
      'Square',
      'Pill',
      'blob',
    ]);
    expect(ui.control('Shape').value).to.equal('blob');
    await ui.choose('Shape', 'Pill');
    expect(ui.live('test-card').style.getPropertyValue('--shape')).to.equal('round');
    ui.editor.undo();
    await ui.settle();
    expect(ui.control('Shape').value).to.equal('blob');
  });

  it('ColorPicker: takes a picked or a typed colour, and refuses anything else', async () => {
    const ui = await card('Style');
    const picker = ui.control('Tint').previousElementSibling;
    await ui.fill(picker, '#111111', '#ff0000');
    expect(getComputedStyle(ui.live('test-card')).backgroundColor).to.equal('rgb(255, 0, 0)');
    await ui.fill('Tint', 'teal');
    expect(picker.value).to.equal('#008080');
    for (const bad of ['red; display: none', 'rgb(1 2 3', 'nonsense']) {
      await ui.fill('Tint', 'red', bad);
      expect(ui.status).to.contain('is not a colour');
      expect([ui.control('Tint').value, ...ui.attributes('test-card', 'tint')]).to.deep.equal([
        'teal',
        'teal',
      ]);
    }
  });

  it('Modal: takes an address, or embeds a file of the assetType', async () => {
    const ui = await card('Settings');
    ui.control('Photo').click();
    const dialog = ui.part('inspector').querySelector('dialog[open]');
    dialog.querySelector('[name="address"]').value = 'images/a.png';
    dialog.querySelector('[value="use"]').click();
    await ui.settle();
    expect([dialog.open, ui.live('test-card').photo]).to.deep.equal([false, 'images/a.png']);

    const input = await upload(ui, 'Clip', new File(['abc'], 'a.webm', { type: 'video/webm' }));
    expect(input.accept).to.equal('video/*');
    await waitUntil(() => ui.saved('[clip]'));
    expect(ui.attributes('test-card', 'clip')).to.deep.equal(['data:video/webm;base64,YWJj']);
  });

  it('Modal: refuses a file of another type, or one after which the page could not be opened again', async () => {
    const ui = await card('Settings');
    await upload(ui, 'Clip', new File(['abc'], 'a.png', { type: 'image/png' }));
    expect(ui.status).to.equal('a.png is not a video.');
    await upload(
      ui,
      'Photo',
      new File(Array(30).fill(new Blob([new Uint8Array(4_000_000)])), 'a.png', { type: 'image/png' }),
    );
    await waitUntil(() => ui.status.includes('150 MB'), 'no refusal');
    expect(ui.html).to.equal('<test-card></test-card>');
  });

  it('styles plain HTML inline, and leaves its other declarations as written', async () => {
    const ui = await Driver.start(`<p style="--a:'x;y'; COLOR:red; new-thing:url(a;b)">a</p>`);
    await ui.click('p');
    expect(ui.control('Color').value).to.equal('red');
    await ui.fill('Color', 'blue');
    await ui.fill('Size', '30');
    expect(ui.attributes('p', 'style')).to.deep.equal([
      `--a:'x;y'; color: blue; new-thing:url(a;b); font-size: 30px`,
    ]);
    expect(getComputedStyle(ui.live('p')).fontSize).to.equal('30px');
  });

  it('keeps text typed in the Text field as text', async () => {
    const ui = await Driver.start('<p>a</p>');
    await ui.click('p');
    await ui.press('inspector', 'Settings');
    await ui.fill('Text', '<script>x</script>\n&amp;');
    expect(ui.html).to.equal('<p>&lt;script&gt;x&lt;/script&gt;<br>&amp;amp;</p>');
  });

  it('makes references follow a new ID, and refuses one that is taken', async () => {
    const ui = await Driver.start(
      `<button commandfor="a">x</button><a href="#a">y</a>${group('a', 0, 100)}${group('b', 0, 200)}`,
    );
    await ui.click('#a');
    await ui.press('inspector', 'Settings');
    await ui.fill('ID', 'b');
    expect([ui.control('ID').value, ui.status]).to.deep.equal([
      'a',
      'Another element already has the ID “b”.',
    ]);
    await ui.fill('ID', 'c');
    expect(ui.html).to.contain('<button commandfor="c">x</button><a href="#c">y</a><lm-group id="c"');
  });
});
