import { expect } from '@open-wc/testing';
import { Component, css, define, html } from 'lamella';
import { Driver, group } from './support.js';

const length = (value, more) => ({ type: String, fieldType: 'Number', value, ...more });

function box(name, options, position = 'absolute') {
  define(
    `test-${name}`,
    class extends Component {
      static properties = {
        ...(position === 'absolute' && { left: length('100px', { min: 20 }), top: length('100px') }),
        width: length('120px', { min: 40, max: 200 }),
        height: length('80px'),
      };
      static options = { componentUIName: name, ...options };
      static styles = [
        css`
          :host {
            display: block;
            left: var(--left);
            top: var(--top);
            width: var(--width);
            height: var(--height);
          }
        `,
        position === 'absolute'
          ? css`
              :host {
                position: absolute;
              }
            `
          : css``,
      ];
      render() {
        return html`<slot></slot>`;
      }
    },
  );
}
box('free', {});
box('flow', {}, 'static');
box('slider', { draggable: 'x', resizable: 'e,w' });
box('lift', { draggable: 'y' });
box('fixed', { draggable: false, resizable: false, rotatable: false });
box('nudged', { draggable: 'xy', resizable: 'all', rotatable: true }, 'static');
box('picky', { nestedComponents: ['p'] });
box('wary', { nestedComponents: ['*'], excludedComponents: ['lm-list'], sortable: true });
box('note', { isTextEdit: true, defaultTemplate: 'Hello <b>you</b><!-- c -->' });

async function selected(name, content = '') {
  const ui = await Driver.start(`<test-${name}>${content}</test-${name}>`);
  await ui.key('PageDown');
  return ui;
}

describe('lm-editor: draggable, resizable and rotatable', () => {
  it('allows all three by default when positioned, and none in the flow', async () => {
    expect((await selected('free')).handles).to.have.members([
      'n',
      'e',
      's',
      'w',
      'ne',
      'se',
      'sw',
      'nw',
      'rotate',
    ]);
    const ui = await selected('flow');
    expect(ui.handles).to.deep.equal([]);
    await ui.drag('test-flow', [50, 50]);
    expect([ui.html, ui.changes]).to.deep.equal(['<test-flow></test-flow>', 0]);
  });

  it('refuses all three when they are false, by pointer and by key', async () => {
    const ui = await selected('fixed');
    expect(ui.handles).to.deep.equal([]);
    await ui.drag('test-fixed', [50, 50]);
    await ui.key('ArrowRight');
    await ui.key('ArrowRight', { altKey: true });
    await ui.key('r');
    expect([ui.html, ui.status]).to.deep.equal(['<test-fixed></test-fixed>', 'fixed cannot be rotated.']);
  });

  it("moves only sideways with draggable: 'x', and only up and down with 'y'", async () => {
    const ui = await selected('slider');
    await ui.drag('test-slider', [50, 70]);
    await ui.key('ArrowDown');
    expect([ui.html, ui.status]).to.deep.equal([
      '<test-slider left="150px"></test-slider>',
      'slider moves only sideways.',
    ]);
    const other = await selected('lift');
    await other.drag('test-lift', [50, 70]);
    expect(other.html).to.equal('<test-lift top="170px"></test-lift>');
  });

  it("changes only the width with resizable: 'e,w'", async () => {
    const ui = await selected('slider');
    expect(ui.handles).to.deep.equal(['e', 'w', 'rotate']);
    await ui.dragHandle('w', [-30, 40]);
    await ui.key('ArrowDown', { altKey: true });
    expect(ui.html).to.equal('<test-slider left="70px" width="150px"></test-slider>');
  });

  it('stops at min and max, with the opposite edge in place', async () => {
    const ui = await selected('free');
    await ui.dragHandle('w', [300, 0]);
    expect(ui.attributes('test-free', 'left', 'width')).to.deep.equal(['180px', '40px']);
    await ui.dragHandle('e', [300, 0]);
    expect(ui.attributes('test-free', 'left', 'width')).to.deep.equal(['180px', '200px']);
    await ui.drag('test-free', [-250, 0]);
    expect(ui.attributes('test-free', 'left')).to.deep.equal(['20px']);
  });

  it('rotates with the handle, and then resizes along the turned sides', async () => {
    const ui = await selected('free');
    await ui.dragHandle('rotate', [-64, -62], { shiftKey: true });
    expect(ui.html).to.equal('<test-free style="rotate: 90deg"></test-free>');
    const before = ui.live('test-free').getBoundingClientRect();
    await ui.dragHandle('e', [0, 40]);
    const after = ui.live('test-free').getBoundingClientRect();
    expect(ui.attributes('test-free', 'width')).to.deep.equal(['160px']);
    expect([after.left, after.top, after.bottom - 40].map(Math.round)).to.deep.equal(
      [before.left, before.top, before.bottom].map(Math.round),
    );
  });

  it('moves an element in the flow that asks for it, with inline styles', async () => {
    const ui = await selected('nudged');
    const { x, y } = ui.live('test-nudged').getBoundingClientRect();
    await ui.drag('test-nudged', [30, 20]);
    expect(ui.live('test-nudged').getBoundingClientRect()).to.include({ x: x + 30, y: y + 20, width: 120 });
  });
});

describe('lm-editor: nestedComponents, excludedComponents and sortable', () => {
  it('puts nothing in an element that names no tags', async () => {
    const ui = await selected('free');
    await ui.press('palette', 'Text');
    expect(ui.saved('body > p')).to.exist;
  });

  it('takes the tags in nestedComponents, and turns others away', async () => {
    const ui = await selected('picky');
    await ui.dragFromPalette('Heading', 'test-picky');
    expect(ui.status).to.equal('picky cannot hold Heading, so it was added to Page.');
    await ui.dragFromPalette('Text', [190, 170]);
    expect([...ui.saved('test-picky').children].map(({ localName }) => localName)).to.deep.equal(['p']);
  });

  it("takes any tag with '*', except those in excludedComponents", async () => {
    const ui = await selected('wary');
    await ui.press('palette', 'List');
    expect(ui.saved('body > lm-list')).to.exist;
    await ui.layersKey('ArrowRight', { altKey: true });
    expect(ui.status).to.equal('wary cannot hold List.');
    await ui.dragFromPalette('Button', 'test-wary');
    expect([...ui.saved('test-wary').children].map(({ localName }) => localName)).to.deep.equal(['button']);
  });

  it('does not nest a dragged element in one that refuses it', async () => {
    const ui = await Driver.start(`<test-picky></test-picky>${group('a', 300, 300, 20, 20)}`);
    await ui.drag('#a', [-150, -170]);
    expect(ui.html).to.equal(`<test-picky></test-picky>${group('a', 150, 130, 20, 20)}`);
  });

  it('refuses what HTML would read back differently, and an item outside a list', async () => {
    const ui = await Driver.start(`<p>${group('a', 100, 100)}</p>`);
    await ui.dragFromPalette('Heading', '#a');
    expect(ui.saved('body > h2')).to.exist;
    await ui.press('palette', 'List item');
    expect([ui.saved('li'), ui.status]).to.deep.equal([null, 'Heading cannot hold List item.']);
  });

  it('reorders the children of a sortable element, by pointer and by key', async () => {
    const ui = await Driver.start('<lm-list><li id="a">a</li><li>b</li><li>c</li></lm-list>');
    await ui.drag('#a', [0, ui.point('li:last-child')[1] - ui.point('#a')[1] + 5]);
    expect(ui.saved('lm-list').textContent.replace(/\s/g, '')).to.equal('bca');
    await ui.key('ArrowUp');
    expect(ui.live('lm-list').textContent.replace(/\s/g, '')).to.equal('bac');
  });

  it('reorders a right-to-left row', async () => {
    const cell = (id) => `<lm-group id="${id}" width="100" height="50">${id}</lm-group>`;
    const ui = await Driver.start(
      `<lm-group dir="rtl" direction="row">${['a', 'b', 'c'].map(cell).join('')}</lm-group>`,
    );
    await ui.click('#a');
    await ui.drag('#a', [-130, 0]);
    expect(ui.saved('#b #a')).to.exist;
    ui.editor.value =
      '<div dir="rtl"><button id="a">a</button><button id="b">b</button><button>c</button></div>';
    await ui.settle();
    await ui.drag('#a', [ui.point('#b')[0] - ui.point('#a')[0] - 5, 0]);
    expect(ui.saved('div').textContent.replace(/\s/g, '')).to.equal('bac');
  });

  it('does not reorder the children of any other', async () => {
    const ui = await selected('picky', '<p id="a">a</p><p>b</p>');
    await ui.click('#a');
    await ui.drag('#a', [0, 40]);
    await ui.key('ArrowDown');
    expect([ui.changes, ui.status]).to.deep.equal([0, 'The items of picky cannot be reordered.']);
  });
});

describe('lm-editor: defaultTemplate and isTextEdit', () => {
  async function typing(text) {
    const ui = await Driver.start();
    await ui.press('palette', 'note');
    await ui.key('Enter');
    const note = ui.live('test-note');
    note.ownerDocument.getSelection().collapse(note.firstChild, 5);
    note.ownerDocument.execCommand('insertText', false, text);
    return [ui, note];
  }

  it('starts with the template, and keeps typed text as text among the markup that was there', async () => {
    const [ui, note] = await typing('<i>&');
    await ui.key('Enter', {}, note);
    expect(ui.saved('test-note').innerHTML).to.equal('Hello&lt;i&gt;&amp; <b>you</b><!-- c -->');
    expect([ui.changes, ui.live('[contenteditable]')]).to.deep.equal([2, null]);
  });

  it('drops the typed text on Escape', async () => {
    const [ui, note] = await typing('xyz');
    expect(note.textContent).to.contain('xyz');
    await ui.key('Escape', {}, note);
    expect([ui.changes, note.textContent]).to.deep.equal([1, 'Hello you']);
  });

  it('takes no markup that the browser adds while typing', async () => {
    const [ui, note] = await typing('!');
    note.insertAdjacentHTML('beforeend', '<font color="red">pasted<img src="data:,"></font>');
    await ui.key('Enter', {}, note);
    expect(ui.saved('test-note').innerHTML).to.equal('Hello! <b>you</b><!-- c -->pasted');
    expect(ui.live('font')).to.equal(null);
  });

  it('does not edit the text of an element without isTextEdit', async () => {
    const ui = await selected('free', 'text');
    await ui.key('Enter');
    ui.canvas.dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    expect([ui.selection, ui.live('[contenteditable]')]).to.deep.equal(['free', null]);
  });
});
