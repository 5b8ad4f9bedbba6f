import { expect } from '@open-wc/testing';
import { sendKeys, setViewport } from '@web/test-runner-commands';
import { waitUntil } from '../support/wait.js';
import { Driver } from './support.js';
import { Writer } from './writer.js';

before(() => setViewport({ width: 1340, height: 800 }));

describe('lm-editor: bold and italic', () => {
  for (const [name, start, keys, expected] of [
    ['makes a word bold', 'a [b] c', ['^b'], 'a <strong>b</strong> c'],
    ['makes it italic too', 'a [b] c', ['^b', '^i'], 'a <strong><em>b</em></strong> c'],
    ['takes them off in any order', 'a [b] c!', ['^b', '^i', '^b', '^i', 'End', 'Backspace'], 'a b c'],
    [
      'takes bold off a part',
      '<strong id="x">a [b] c</strong>',
      ['^b'],
      '<strong id="x">a </strong>b<strong> c</strong>',
    ],
    ['joins what is partly bold', '<strong>a [b</strong> c] d', ['^b'], '<strong>a b c</strong> d'],
    ['takes off <b> and <i>', '[<b><i>a</i></b>] b', ['^b', '^i'], 'a b'],
    ['goes around italic', '[a <em>b</em> c]', ['^b'], '<strong>a <em>b</em> c</strong>'],
    [
      'keeps a link in one piece',
      '<a href="#">a [b</a> c]',
      ['^b'],
      '<a href="#">a <strong>b</strong></a><strong> c</strong>',
    ],
    [
      'keeps other markup',
      '[a <span class="x">b</span><!--c--> d]',
      ['^i'],
      '<em>a </em><span class="x"><em>b</em></span><em><!--c--> d</em>',
    ],
    ['holds for what is typed next', 'a[]', [' ', '^b', 'b c', '^b', ' d'], 'a <strong>b c</strong> d'],
    [
      'turns off in the middle of a word',
      '<strong>a[]c</strong>',
      ['^b', 'b'],
      '<strong>a</strong>b<strong>c</strong>',
    ],
    ['leaves nothing if nothing is typed', 'a[]b', ['^b', 'End', 'c'], 'abc'],
    ['goes with the last of its text', 'a<strong>[b]</strong>c', ['Backspace'], 'ac'],
    ['stays when its text is typed over', 'a <em>[b]</em> c', ['xy'], 'a <em>xy</em> c'],
    [
      'is undone and redone within the edit',
      '[a] b',
      ['^b', 'End', ' cd', '^z', '^z', '^y'],
      '<strong>a</strong> b',
    ],
    ['keeps a no-break space of the author', '5&nbsp;kg[]', [' ', '^i', 'net'], '5&nbsp;kg <em>net</em>'],
  ]) {
    it(name, async () => {
      const writer = await Writer.start(`<p>${start}</p>`);
      await writer.keys(...keys);
      expect(await writer.saved()).to.equal(`<p>${expected}</p>`);
      expect(writer.ui.live('p').innerHTML).to.equal(expected.replace('<!--c-->', '<!---->'));
      expect(writer.ui.changes).to.equal(1);
    });
  }

  it('works by the toolbar, which shows what the selection has, and in a heading', async () => {
    const writer = await Writer.start('<h2>a [b]</h2>');
    await writer.click('Bold');
    await writer.click('Italic');
    expect(writer.pressed).to.eql(['Bold', 'Italic']);
    await expect(writer.ui.editor).to.be.accessible();
    writer.select(0, 3);
    await waitUntil(() => writer.pressed.length === 0, 'the toolbar did not follow the selection');
    expect(await writer.saved()).to.equal('<h2>a <strong><em>b</em></strong></h2>');
    expect(writer.ui.button('canvas', 'Bold')).to.equal(undefined);
  });

  it('makes no step of a format that is on and off again, or that Escape drops', async () => {
    const writer = await Writer.start('<p>a [b] <b>c</b></p>');
    await writer.keys('^b', '^b', 'Enter', 'Enter', '^i', 'Escape');
    expect([writer.ui.changes, writer.ui.live('p').innerHTML]).to.eql([0, 'a b <b>c</b>']);
  });

  for (const [layout, key, expected] of [
    ['Russian', 'и', '<strong>a</strong>'],
    ['Arabic, where the key has two letters', 'لا', '<strong>a</strong>'],
    ['Turkish F, where the key has another Latin letter', 'ç', 'a'],
  ]) {
    it(`follows Ctrl and the key in the place of B on ${layout}`, async () => {
      const writer = await Writer.start('<p>[a]</p>');
      await writer.ui.key(key, { code: 'KeyB', ctrlKey: true }, writer.live);
      expect(await writer.saved()).to.equal(`<p>${expected}</p>`);
    });
  }

  it('keeps the edit on Shift + Tab, and gives the canvas the focus', async () => {
    const writer = await Writer.start('<p>[a]</p>');
    await writer.keys('^b');
    for (const keys of [{ down: 'Shift' }, { press: 'Tab' }, { up: 'Shift' }]) await sendKeys(keys);
    await writer.ui.settle();
    expect([writer.ui.editor.value, writer.ui.canvas.matches(':focus')]).to.eql([
      '<p><strong>a</strong></p>',
      true,
    ]);
  });

  it('edits the whole of a text that is all bold', async () => {
    const writer = new Writer();
    const ui = (writer.ui = await Driver.start('<p><strong>All of it</strong></p>'));
    await ui.click('strong');
    expect(ui.selection).to.equal('Text');
    await ui.key('Enter');
    await writer.keys('^b');
    expect(await writer.saved()).to.equal('<p>All of it</p>');
  });

  it('shows a word that is partly bold as one word in Layers', async () => {
    const ui = await Driver.start('<p>un<strong>usual</strong></p>');
    await ui.layersKey('ArrowDown');
    await ui.layersKey('ArrowRight');
    expect([ui.selectedRows, !!ui.row('Bold')]).to.eql([['unusual'], true]);
  });
});

describe('lm-editor: links in text', () => {
  for (const [name, start, typed, expected] of [
    [
      'links the selection',
      'a [b <em>c</em>]',
      'https://x.test/?a&b="',
      'a <a href="https://x.test/?a&amp;b=&quot;">b <em>c</em></a>',
    ],
    ['completes the address of a site', '[a]', 'example.com/a', '<a href="https://example.com/a">a</a>'],
    ['completes that of a mailbox', '[a]', 'me@example.com', '<a href="mailto:me@example.com">a</a>'],
    ['leaves the name of a file alone', '[a]', 'prices.html', '<a href="prices.html">a</a>'],
    ['writes the address where nothing is selected', 'a []b', '#end', 'a <a href="#end">#end</a>b'],
    [
      'changes the link at the caret',
      '<a class="x" href="#a">a[]b</a> c',
      '#b',
      '<a class="x" href="#b">ab</a> c',
    ],
    [
      'removes a link whose address is emptied',
      '<b>a <a href="#a">b[]c</a></b> d',
      'Backspace',
      '<b>a bc</b> d',
    ],
  ]) {
    it(name, async () => {
      const writer = await Writer.start(`<p>${start}</p>`);
      await writer.keys('^k', typed, 'Enter');
      expect([await writer.saved(), writer.ui.changes]).to.eql([`<p>${expected}</p>`, 1]);
    });
  }

  it('adds and removes by the toolbar, and does not grow at its end', async () => {
    const writer = await Writer.start('<p><a href="#a">[a]</a> b</p>');
    await writer.click('Link');
    expect(writer.field.value).to.equal('#a');
    await writer.click('Remove');
    writer.select(2, 3);
    await writer.click('Link');
    await writer.keys('#b');
    await writer.click('Apply');
    await writer.keys('End', '!');
    expect(await writer.saved()).to.equal('<p>a <a href="#b">b</a>!</p>');
  });

  it('refuses a javascript: address, and goes back to the text on Escape', async () => {
    const writer = await Writer.start('<p>a [b]</p>');
    await writer.keys('^k', ' JavaScript:void 0', 'Enter');
    expect(writer.ui.status).to.match(/^A link cannot have a “javascript:” address/);
    expect(writer.field.matches(':focus')).to.equal(true);
    await writer.keys('Escape', 'c');
    expect(await writer.saved()).to.equal('<p>a c</p>');
  });

  it('refuses it in the inspector too', async () => {
    const ui = await Driver.start('<a href="#a">a</a>');
    await ui.click('a');
    await ui.press('inspector', 'Settings');
    await ui.fill('Address', 'java', 'javascript:void 0');
    expect([ui.html, ui.control('Address').value]).to.eql(['<a href="#a">a</a>', '#a']);
    expect(ui.status).to.contain('javascript:');
  });

  for (const [typed, expected] of [
    ['www.example.com', 'https://www.example.com'],
    ['me@example.com', 'mailto:me@example.com'],
    ['prices.html', 'prices.html'],
  ]) {
    it(`saves ${typed} in the inspector as ${expected}`, async () => {
      const ui = await Driver.start('<a href="#a">a</a>');
      await ui.click('a');
      await ui.press('inspector', 'Settings');
      await ui.fill('Address', typed);
      expect([...ui.attributes('a', 'href'), ui.control('Address').value]).to.eql([expected, expected]);
    });
  }

  it('keeps the text when the focus leaves the address for elsewhere', async () => {
    const writer = await Writer.start('<p>a[]</p>');
    await writer.keys('b', '^k');
    writer.ui.button('', 'Undo').focus();
    await writer.ui.settle();
    expect([writer.ui.html, writer.field]).to.eql(['<p>ab</p>', null]);
  });

  it('edits a link in its sentence, with its own words selected', async () => {
    const writer = new Writer();
    const ui = (writer.ui = await Driver.start('<p>a <a href="#">link</a> b</p>'));
    await ui.click('a');
    await ui.key('Enter');
    await writer.keys('new words');
    expect(await writer.saved()).to.equal('<p>a <a href="#">new words</a> b</p>');
  });

  it('puts no link in a button, by key or by paste', async () => {
    const writer = await Writer.start('<button>[a]</button>');
    await writer.keys('^k');
    expect([writer.field, writer.ui.status]).to.eql([
      null,
      'A link or a button cannot hold a link. Choose where it leads under Settings.',
    ]);
    await writer.paste('<a href="#"><b>b</b></a>');
    expect(await writer.saved()).to.equal('<button><strong>b</strong></button>');
  });
});

describe('lm-editor: pasting into text', () => {
  for (const [name, html, expected] of [
    [
      'Word',
      `<html xmlns:o="urn:o"><head><meta charset="utf-8"><title>T</title><style>p { color: red }</style></head>\r\n<body lang=EN>\r\n<!--StartFragment-->\r\n
      <p class=MsoNormal><b><span style='font-size:14pt'>Bold\r\nwords</span></b> and <i>slanted</i><o:p></o:p></p>\r\n
      <p class=MsoListParagraph><![if !supportLists]><span style='mso-list:Ignore'>·&nbsp;</span><![endif]><u><a href="https://x.test/" target=_blank>a link</a></u></p>
      <!--EndFragment-->\r\n</body></html>`,
      '<strong>Bold words</strong> and <em>slanted</em><br><a href="https://x.test/">a link</a>',
    ],
    [
      'Google Docs',
      '<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1"><p dir="ltr"><span style="font-weight:400;white-space:pre-wrap;">plain </span><span style="font-weight:700;">bold </span><span style="font-weight:700;font-style:italic;color:#f00">both</span></p></b><br class="Apple-interchange-newline">',
      'plain <strong>bold <em>both</em></strong>',
    ],
    [
      'a web page',
      '<h1 onclick="x()">Title</h1><script>x()</script><img src="data:," onerror="x()"><svg><text>no</text></svg><table><tr><td>a</td><td>&lt;b&gt;</td></tr></table><p hidden>no</p><pre>1\n2</pre>',
      'Title<br>a &lt;b&gt;<br>1<br>2',
    ],
  ]) {
    it(`keeps bold, italic and links from ${name}, and nothing more`, async () => {
      const writer = await Writer.start('<p>([x])</p>');
      await writer.paste(html, 'plain');
      await writer.keys('End', '.');
      expect([await writer.saved(), writer.ui.changes]).to.eql([`<p>(${expected}).</p>`, 1]);
    });
  }

  for (const [name, html, expected] of [
    ['tags', '10 m<sup>2</sup> H<sub>2</sub>O <s>9</s> 5', '10 m<sup>2</sup> H<sub>2</sub>O <s>9</s> 5'],
    ['other tags', '<del><b>9</b></del> <strike>8</strike>', '<strong><s>9</s></strong> <s>8</s>'],
    [
      'styles',
      '<span style="vertical-align:baseline">m<span style="vertical-align:super">2</span></span><span style="vertical-align: sub">i</span><span style="text-decoration: underline line-through">9</span>',
      'm<sup>2</sup><sub>i</sub><s>9</s>',
    ],
    [
      'classes',
      '<style><!--.xl65 {text-decoration:line-through;}\nspan.s1 {vertical-align: super}--></style><span class=xl65>9</span><span class="s1">2</span>',
      '<s>9</s><sup>2</sup>',
    ],
    [
      'a tag that a style sheet has restyled',
      'm<sup style="vertical-align: baseline; top: -0.5em">2</sup>',
      'm<sup>2</sup>',
    ],
  ]) {
    it(`keeps superscript, subscript and strike-through from ${name}, and types on without them`, async () => {
      const writer = await Writer.start('<p>[x]</p>');
      await writer.paste(html);
      await writer.keys('!?');
      expect(await writer.saved()).to.equal(`<p>${expected}!?</p>`);
    });
  }

  it('keeps a superscript that is typed in or over', async () => {
    const writer = await Writer.start('<p>m<sup>[2]</sup> x</p>');
    await writer.keys('34');
    expect(await writer.saved()).to.equal('<p>m<sup>34</sup> x</p>');
  });

  it('keeps the words of a javascript: link, and says why not the link', async () => {
    const writer = await Writer.start('<p>[x]</p>');
    await writer.paste('<a href="java&#9;script:x()">words</a>');
    expect(writer.ui.status).to.contain('javascript:');
    expect(await writer.saved()).to.equal('<p>words</p>');
  });

  it('puts no link in a link and no bold in bold', async () => {
    const writer = await Writer.start('<p><strong><a href="#a">a[]c</a></strong></p>');
    await writer.paste('<b><a href="#b">b</a></b>');
    expect(await writer.saved()).to.equal(
      '<p><strong><a href="#a">a</a><a href="#b">b</a><a href="#a">c</a></strong></p>',
    );
  });

  it('keeps plain text as text, also in place of markup that is nested too deep', async () => {
    const writer = await Writer.start('<p><em>a[]</em></p>');
    await writer.paste('<div>'.repeat(300), '<b>\r\nc ');
    await writer.keys('d');
    expect(await writer.saved()).to.equal('<p><em>a&lt;b&gt;<br>c d</em></p>');
  });
});
