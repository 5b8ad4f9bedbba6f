import { expect } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import { Driver } from './support.js';
import { Writer } from './writer.js';

before(() => setViewport({ width: 1340, height: 800 }));

describe('lm-editor: typing on after Enter', () => {
  const FREE = '<p style="position: absolute; left: 9px; top: 9px">';

  for (const [name, start, keys, expected] of [
    [
      'goes on in a new line',
      '[a]',
      ['First line', 'Enter', 'Order yours here'],
      'First line<br>Order yours here',
    ],
    ['takes an r for a letter', '[a]', ['b', 'Enter', 'rr'], 'b<br>rr'],
    ['breaks the line where the caret was', 'a[]b', ['Enter', 'c'], 'a<br>cb'],
    ['keeps the text after two of them', '[a]', ['b', 'Enter', 'Enter', 'c'], 'b<br>c'],
    ['takes Backspace for a way back', '[a]', ['bc', 'Enter', 'Backspace', 'Backspace', 'd'], 'bd'],
    ['deletes no element with Delete', '[a]', ['b', 'Enter', 'Delete'], 'b'],
    ['keeps a text that was all selected', '[a]', ['Enter', 'b'], 'a<br>b'],
  ]) {
    it(name, async () => {
      const writer = await Writer.start(`${FREE}${start}</p>`);
      await writer.keys(...keys);
      expect(await writer.saved()).to.equal(`${FREE}${expected}</p>`);
    });
  }

  it('starts afresh on Enter when the focus has been elsewhere', async () => {
    const writer = await Writer.start('<p>[a]</p>');
    await writer.keys('b', 'Enter');
    writer.ui.button('', 'Undo').focus();
    writer.ui.canvas.focus();
    await writer.keys('Enter', 'c');
    expect(await writer.saved()).to.equal('<p>c</p>');
  });

  it('gives the keys back to the canvas once anything else is done', async () => {
    const writer = await Writer.start(`${FREE}[a]</p>`);
    await writer.keys('b', 'Enter');
    await writer.ui.key('ArrowRight');
    await writer.keys('r');
    expect(writer.ui.html).to.contain('left: 10px; top: 9px; rotate: 15deg">b<');
    await writer.keys('Backspace');
    expect(writer.ui.html).to.equal('');
  });
});

describe('lm-editor: Enter in a list', () => {
  /** Types in the first element that matches, with the caret after `at` characters. */
  async function typeIn(html, selector, at) {
    const writer = new Writer();
    writer.ui = await Driver.start(html);
    await writer.ui.click(selector);
    await writer.ui.key('Enter');
    writer.live = writer.ui.live('[contenteditable]');
    writer.select(at, at);
    return writer;
  }

  for (const [name, start, at, keys, expected] of [
    [
      'makes the next item',
      '<li>a</li><li>z</li>',
      1,
      ['Enter', 'b', 'Enter', 'r'],
      '<li>a</li><li>b</li><li>r</li><li>z</li>',
    ],
    [
      'takes the rest along, with its format',
      '<li id="x" class="k"><b>ab</b></li>',
      1,
      ['Enter'],
      '<li id="x" class="k"><b>a</b></li><li class="k"><b>b</b></li>',
    ],
    [
      'keeps the paragraph in an item',
      '<li><p>a</p></li>',
      1,
      ['Enter', 'b'],
      '<li><p>a</p></li><li><p>b</p></li>',
    ],
    ['ends the list in an empty item', '<li>a</li>', 1, ['b', 'Enter', 'Enter'], '<li>ab</li>'],
    ['goes back on Backspace', '<li>a</li>', 1, ['Enter', 'Backspace', 'b'], '<li>ab</li>'],
  ]) {
    for (const tag of ['lm-list', 'ol']) {
      it(`${name} in <${tag}>`, async () => {
        const writer = await typeIn(`<${tag}>${start}</${tag}>`, 'li', at);
        await writer.keys(...keys);
        writer.ui.button('', 'Undo').focus();
        await writer.ui.settle();
        expect(writer.ui.html).to.equal(`<${tag}>${expected}</${tag}>`);
        expect(writer.ui.live(tag).innerHTML.replace(/\n\s*/g, '')).to.equal(expected);
      });
    }
  }

  it('makes one step of each item, and none of one that stays empty', async () => {
    const writer = await typeIn('<lm-list><li>a</li></lm-list>', 'li', 1);
    await writer.keys('Enter', 'b', 'Enter', 'Escape');
    expect([writer.ui.html, writer.ui.changes]).to.eql(['<lm-list><li>a</li><li>b</li></lm-list>', 1]);
    writer.ui.editor.undo();
    expect(writer.ui.html).to.equal('<lm-list><li>a</li></lm-list>');
  });

  it('works while the whole list is typed in', async () => {
    const writer = await Writer.start('<lm-list><li>a[]b</li><li>z</li></lm-list>');
    await writer.keys('x', 'Enter', 'y', 'Tab');
    expect(writer.ui.html).to.equal('<lm-list><li>ax</li><li>yb</li><li>z</li></lm-list>');
  });
});

describe('lm-editor: text that is being typed', () => {
  it('is in the value after each input event, and comes before the change event', async () => {
    const writer = await Writer.start('<p>[a]</p>');
    const { editor } = writer.ui;
    const seen = [];
    for (const type of ['input', 'change'])
      editor.addEventListener(type, () => seen.push(`${type} ${editor.value}`));
    await writer.keys('b', 'c', 'Enter');
    expect([...new Set(seen)]).to.eql(['input <p>b</p>', 'input <p>bc</p>', 'change <p>bc</p>']);
  });

  it('leaves the value again on Escape, with an input event', async () => {
    const writer = await Writer.start('<p>[a]</p>');
    const { editor } = writer.ui;
    let last;
    editor.addEventListener('input', () => (last = editor.value));
    await writer.keys('b', 'Escape');
    expect([last, writer.ui.changes]).to.eql(['<p>a</p>', 0]);
  });

  it('goes on when a framework hands back the value of the last change', async () => {
    const writer = await Writer.start('<p>[a]</p>');
    await writer.keys('b');
    writer.ui.editor.value = '<p>a</p>';
    await writer.keys('c');
    expect(await writer.saved()).to.equal('<p>bc</p>');
  });
});
