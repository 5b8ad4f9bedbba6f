import { expect, fixture } from '@open-wc/testing';
import { Driver, group } from './support.js';

const UNUSUAL = [
  '<!-- a comment -->',
  '<x-unknown a="1" @click="go" :b="&quot;c&quot;">text &amp; &lt;more&gt;&nbsp;</x-unknown>',
  '<script>if (a < b && c) go("</div>");</script>',
  '<style>a > b { content: "<&>"; }</style>',
  '<p onclick="go()" style="unknown-property: 1; color:red">x</p>',
  '<template><tr><td>cell</td></tr></template>',
  '<select><button><selectedcontent></selectedcontent></button><option><b>a</b></option></select>',
  '<noscript><img src="a.png"></noscript>',
  '<svg viewBox="0 0 1 1"><linearGradient id="g"></linearGradient><use xlink:href="#g"></use><style>a &gt; b {}</style></svg>',
  '<pre>\n\nfirst line is empty</pre>',
  '<form><input name="childNodes"><input name="setAttribute"><input name="style"><input name="appendChild"></form>',
];

describe('lm-editor: value', () => {
  it('gives back exactly what was set', async () => {
    const messy = `<DIV class=a>&copy;<P>one<P>two</DIV>\r\n<lm-popup modeless></lm-popup>${UNUSUAL.join('')}`;
    const { editor } = await Driver.start(messy);
    expect(editor.value).to.equal(messy);
  });

  it('keeps unknown markup, comments, scripts and handlers through an edit', async () => {
    const ui = await Driver.start(UNUSUAL.join('\n') + group('a', 400, 400));
    await ui.drag('#a', [20, 10]);
    expect(ui.editor.value).to.equal(UNUSUAL.join('\n') + group('a', 420, 410));
  });

  it('holds nothing that the elements or the editor add on the canvas', async () => {
    const ui = await Driver.start(group('a', 10, 10));
    await ui.click('#a');
    await ui.fill('Background Color', 'red');
    expect(ui.live('#a').style.getPropertyValue('--background-color')).to.equal('red');
    expect(ui.editor.value).to.equal(group('a', 10, 10).replace('>', ' background-color="red">'));
  });

  it('keeps the head of a whole document, and applies its styles on the canvas', async () => {
    const page = (left) =>
      `<!doctype html>\n<html lang="fr"><head><title>T</title><style>:root body.a { color: rgb(1, 2, 3) }</style></head>\n<body class="a">${group('a', left, 10)}\n</body></html>\n`;
    const ui = await Driver.start(page(10));
    await ui.drag('#a', [20, 0]);
    expect(ui.editor.value).to.equal(page(30));
    expect(getComputedStyle(ui.live('#a')).color).to.equal('rgb(1, 2, 3)');
  });

  it('lays out added elements one to a line', async () => {
    const ui = await Driver.start('<div>\n  <p>a</p>\n</div>\n');
    await ui.click('p');
    await ui.press('palette', 'Heading');
    expect(ui.editor.value).to.equal('<div>\n  <p>a</p>\n  <h2>Heading</h2>\n</div>\n');
    await ui.key('Delete');
    expect(ui.editor.value).to.equal('<div>\n  <p>a</p>\n</div>\n');
  });

  it('fires change once for each step, and not when value is set', async () => {
    const ui = await Driver.start(group('a', 10, 10));
    ui.editor.value = group('b', 10, 10);
    await ui.settle();
    await ui.click('#b');
    expect(ui.changes).to.equal(0);
    await ui.drag('#b', [40, 40]);
    await ui.fill('Width', '1', '12', '120');
    expect(ui.changes).to.equal(2);
  });

  it('keeps its history when it is handed its own value', async () => {
    const ui = await Driver.start(group('a', 10, 10));
    await ui.drag('#a', [40, 40]);
    const { value } = ui.editor;
    ui.editor.value = value;
    ui.editor.undo();
    expect(ui.editor.value).to.equal(group('a', 10, 10));
  });

  it('takes its value from the attribute, or from a property set before the upgrade', async () => {
    expect((await fixture('<lm-editor value="<p>a</p>"></lm-editor>')).value).to.equal('<p>a</p>');
    const early = document.implementation.createHTMLDocument().createElement('lm-editor');
    early.value = '<p>b</p>';
    (await fixture('<div></div>')).append(early);
    const ui = new Driver(early);
    await ui.ready();
    expect(ui.live('p').textContent).to.equal('b');
  });

  it('refuses a value that is no string, or over a limit, and keeps the page', async () => {
    const { editor } = await Driver.start('<p>kept</p>');
    expect(() => (editor.value = {})).to.throw(TypeError, 'must be a string');
    expect(() => (editor.value = '<div>'.repeat(201))).to.throw(RangeError, '200 deep');
    expect(() => (editor.value = 'é'.repeat(2_700_000))).to.throw(RangeError, '5.2 MB');
    expect(editor.value).to.equal('<p>kept</p>');
  });

  it('keeps page and history when the editor is moved', async () => {
    const ui = await Driver.start(group('a', 10, 10));
    await ui.drag('#a', [40, 0]);
    ui.editor.parentNode.append(ui.editor);
    await ui.ready();
    await ui.drag('#a', [40, 0]);
    expect(ui.editor.value).to.equal(group('a', 90, 10));
    ui.editor.undo();
    expect(ui.editor.value).to.equal(group('a', 50, 10));
  });
});
