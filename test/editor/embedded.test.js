import { expect, waitUntil } from '@open-wc/testing';
import { Component, define } from 'lamella';
import 'lamella/components';
import { exportPage, exportStandalone } from 'lamella/editor';
import { insert } from '../support/elements.js';
import { Driver, failure } from './support.js';

const MB = 1024 * 1024;
const svg = (bytes) => `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="5"/>${' '.repeat(bytes)}`;
const embedded = (bytes) => `data:image/svg+xml;base64,${btoa(svg(bytes))}`;
const link = (content, type = 'image/svg+xml') => URL.createObjectURL(new Blob([content], { type }));
const standalone = (markup) => exportStandalone(markup, { runtime: '' });

async function show(html) {
  const frame = document.createElement('iframe');
  const loaded = new Promise((resolve) => (frame.onload = resolve));
  frame.srcdoc = html;
  insert().append(frame);
  await loaded;
  return frame.contentDocument;
}

const backgroundOf = (element) => getComputedStyle(element).backgroundImage;

describe('lm-editor: embedded files', () => {
  const small = embedded(600);

  it('opens an export with large files in every place, and exports it unchanged', async () => {
    const photo = link(svg(4 * MB));
    const sheet = link(`b { content: 'x'; background: url(${photo}) }`, 'text/css');
    const { html } = await standalone(`<link rel="stylesheet" href="${sheet}"><img src="${photo}">
      <style>i { background: url(${photo}) }</style><p style="background: url(${photo})">a</p>`);
    const editor = document.createElement('lm-editor');
    await editor.open(new Blob([html]));
    expect(html.length).to.be.above(20 * MB);
    expect(exportPage(editor.value, { runtime: '' }) === html).to.equal(true);
  });

  for (const markup of [
    `<img src=${small} alt=a><img src='${small}'\nalt=b><img srcset="${small} 1x, ${small} 2x">`,
    `<p style="background:url(${small});color:red" title="${small.replace(/.{76}/g, '$&\r\n')}">a</p>`,
    `<!--data:,${'a'.repeat(600)}--><p>${small} &amp; <b>b</b></p><textarea>${small}</textarea>`,
    `<a href="data:text/plain,${'a b'.repeat(200)}&amp;${'c'.repeat(600)}" id="a">a</a>`,
  ]) {
    it(`reads ${markup.slice(0, 20)}… as the browser does`, async () => {
      const editor = document.createElement('lm-editor');
      await editor.open(new Blob([markup]));
      const parse = (html) => new DOMParser().parseFromString(`<body>${html}`, 'text/html').body.innerHTML;
      expect(parse(editor.value)).to.equal(parse(markup));
    });
  }

  it('shows them on the canvas, and keeps them through a drag, undo and redo', async () => {
    const style = `position: absolute; background: url(${small}); left: 10px; top: 100px; width: 50px; height: 50px`;
    const markup = `<div id="a" style="${style}"></div><img src="${small}"><i></i><style>i { background: url(${small}) }</style>`;
    const ui = await Driver.start(markup);
    await ui.drag('#a', [40, 0]);
    await waitUntil(() => ui.live('img').naturalWidth === 7);
    expect([ui.live('#a'), ui.live('i')].map(backgroundOf)).to.deep.equal(Array(2).fill(`url("${small}")`));
    const moved = markup.replace('left: 10px', 'left: 50px');
    expect(ui.editor.value.replaceAll(small, '@')).to.equal(moved.replaceAll(small, '@'));
    expect(ui.live('#a').style.left).to.equal('50px');
    ui.editor.undo();
    expect([ui.editor.value, ui.live('#a').style.left]).to.deep.equal([markup, '10px']);
    ui.editor.redo();
    expect(ui.editor.value).to.equal(moved);
  });

  it('shows a photo on a Lamella element, also under a policy that allows no blob: image', async () => {
    const pixel = await (await fetch(document.createElement('canvas').toDataURL())).blob();
    const bytes = String.fromCharCode(...new Uint8Array(await pixel.arrayBuffer())) + ' '.repeat(MB / 2);
    const photo = `data:image/png;base64,${btoa(bytes)}`;
    const markup = `<lm-group background-image="${photo}" width="50px" height="50px"></lm-group>`;
    const ui = await Driver.start(markup);
    const shown = () => backgroundOf(ui.live('lm-group')).slice('url("'.length, -'")'.length);
    expect((await (await fetch(shown())).blob()).size).to.equal(bytes.length);
    expect([shown().slice(0, 5), ui.editor.value === markup]).to.deep.equal(['blob:', true]);

    const page = ui.live('lm-group').ownerDocument;
    page.head.insertAdjacentHTML(
      'beforeend',
      '<meta http-equiv="content-security-policy" content="img-src data:">',
    );
    ui.editor.value = `${markup} `;
    await waitUntil(() => shown() === photo);
  });

  it('pastes one that was copied from an earlier page', async () => {
    const ui = await Driver.start(`<img src="${small}" width="50" height="50">`);
    await ui.click('img');
    await ui.key('c', { ctrlKey: true });
    ui.editor.value = '';
    await ui.key('v', { ctrlKey: true });
    expect(ui.editor.value).to.contain(small);
  });

  it('refuses more than their own limit, and counts words that look like a file as the page', async () => {
    const editor = document.createElement('lm-editor');
    const refusal = (...parts) => failure(editor.open(new Blob(parts)));
    const megabyte = new Blob(['A'.repeat(MB)]);
    const image = (size) => ['<img src="data:image/png;base64,', ...Array(size).fill(megabyte), '">'];
    expect(String(await refusal(...image(151)))).to.contain(
      'embedded files are 151.0 MB, and the limit is 150 MB',
    );
    expect(String(await refusal(...image(160)))).to.contain('150 MB for its embedded files');
    expect(String(await refusal('<p>data:,', ...Array(6).fill(megabyte)))).to.contain('the limit is 5 MB');
    expect(editor.value).to.equal('');
  }).timeout(30_000);
});

describe('exportStandalone: what a browser would drop', () => {
  const TINT = 'linear-gradient(var(--tint), var(--tint))';
  const [tiny, half, photo] = [0, 0.9 * MB, 1.6 * MB].map((bytes) => link(svg(bytes)));

  for (const [what, markup, lost] of [
    ['a photo beside var()', `<p style="--tint: red; background: ${TINT}, url(${photo})">`, [photo]],
    ['a small image beside var()', `<p style="--tint: red; background: ${TINT}, url(${half})">`, []],
    ['a photo in the next declaration', `<p style="color: var(--a); background: url(${photo})">`, []],
    [
      'a photo in a variable',
      `<style>p { /* a */ --a: url(${photo}); background: var(--a) }</style><p>`,
      [photo],
    ],
    [
      'variables that are too long together',
      `<style>p { --a: url(${half}); --b: var(--a); --c: url(${tiny}) }</style><p style="background: var(--a), var(--b), var(--c)">`,
      [half],
    ],
    [
      'a photo in a linked sheet',
      `<link rel="stylesheet" href="${link(`p { --tint: red; background: ${TINT}, url(${photo}) }`, 'text/css')}"><p>`,
      [photo],
    ],
  ]) {
    it(`keeps the background with ${what}`, async () => {
      const { html, missing } = await standalone(`${markup}</p><img src="${photo}">`);
      const page = await show(html);
      expect(missing.map(({ url }) => url)).to.deep.equal(lost);
      expect(backgroundOf(page.querySelector('p'))).to.contain(lost[0] ?? 'url("data:');
      expect(page.querySelector('img').src.slice(0, 5)).to.equal('data:');
    });
  }

  it('keeps a photo in an image prop', async () => {
    const { html, missing } = await standalone(`<lm-group background-image="${photo}"></lm-group>`);
    const group = insert(/<lm-group[^]*<\/lm-group>/.exec(html)[0]).firstChild;
    await group.updateComplete;
    expect([missing, backgroundOf(group).slice(0, 10)]).to.deep.equal([[], 'url("data:']);
  });

  it('reports a photo in a prop that is a variable', async () => {
    define(
      'test-banner',
      class extends Component {
        static properties = { picture: { fieldType: 'Modal' } };
      },
    );
    const { missing } = await standalone(`<test-banner picture="url(${photo})"></test-banner>`);
    expect(missing.map(({ url }) => url)).to.deep.equal([photo]);
  });

  const font = link('', 'font/woff2');
  const sheet = link('p { color: green }', 'text/css');
  const body = `<link rel="stylesheet" nonce="abc" href="${sheet}"><img src="${tiny}">
    <style>@font-face { font-family: a; src: url(${font}) }</style>`;

  for (const [policy, lost] of [
    ["script-src 'none'", []],
    ["default-src * blob: 'unsafe-inline'", [tiny, font, sheet]],
    ["default-src blob: 'unsafe-inline'; IMG-SRC DATA:", [font, sheet]],
    ["font-src blob:; style-src 'nonce-abc'", [font]],
    ["style-src data: 'sha256-abc='", [font]],
  ]) {
    it(`says what the policy ${policy} would block`, async () => {
      const meta = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
      const { html, missing } = await standalone(`<!doctype html><head>${meta}</head><body>${body}`);
      expect(missing.map(({ url }) => url)).to.have.members(lost);
      for (const { url, reason } of missing) {
        expect(reason).to.contain('content security policy');
        expect(html).to.contain(url);
      }
      if (!lost.includes(tiny)) expect((await show(html)).querySelector('img').naturalWidth).to.equal(7);
    });
  }
});
