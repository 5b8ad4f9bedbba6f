import { expect, fixture, oneEvent } from '@open-wc/testing';
import { exportPage } from 'lamella/editor';
import { Driver, failure } from './support.js';

const CLEAN = '<lm-group id="a" width="40px">\n  <p>Café “über” €</p>\n</lm-group>\n';
const WINDOWS_1252 = { '“': 0x93, '”': 0x94, '€': 0x80 };
const legacy = (text) => Uint8Array.from(text, (letter) => WINDOWS_1252[letter] ?? letter.charCodeAt(0));
const utf16 = (text) => new Uint8Array(Uint16Array.from(text, (letter) => letter.charCodeAt(0)).buffer);
const swapped = (bytes) => bytes.map((_, index) => bytes[index ^ 1]);

async function opened(...parts) {
  const editor = document.createElement('lm-editor');
  await editor.open(new Blob(parts));
  return editor.value;
}

describe('lm-editor: opening files', () => {
  const variants = {
    'a byte-order mark': `\uFEFF${CLEAN}`,
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    'upper-case tags and unquoted attributes':
      '<LM-GROUP ID=a WIDTH=40px>\n  <P>Caf&eacute; “über” &#8364;</P>\n</LM-GROUP>\n',
    'UTF-16, little-endian': utf16(`\uFEFF${CLEAN}`),
    'UTF-16, big-endian': swapped(utf16(`\uFEFF${CLEAN}`)),
    'UTF-16 without a mark': utf16(CLEAN),
    'a declared legacy encoding': legacy(`<META CHARSET=windows-1252>${CLEAN}`),
    'an encoding declared with http-equiv': legacy(
      `<meta content="text/html; charset=ISO-8859-1" http-equiv="Content-Type">${CLEAN}`,
    ),
    'an encoding in an XML declaration': legacy(`<?xml version="1.0" encoding="iso-8859-1"?>\n${CLEAN}`),
    'a mark that overrules the declaration': `\uFEFF<meta charset="koi8-r">${CLEAN}`,
  };
  for (const [name, content] of Object.entries(variants)) {
    it(`reads a file with ${name} as the clean one`, async () => {
      expect(await opened(content)).to.equal(CLEAN);
    });
  }

  it('reads a whole document in a legacy encoding, and declares UTF-8 from then on', async () => {
    const page = (charset) =>
      `<!doctype html>\n<html><head><meta charset="${charset}"><title>é</title></head><body>${CLEAN}</body></html>\n`;
    expect(await opened(legacy(page('latin1')))).to.equal(page('utf-8'));
    expect(await opened('<meta charset=shift_jis><p>', Uint8Array.of(0x93, 0xfa, 0x96, 0x7b))).to.equal(
      '<p>日本</p>',
    );
  });

  it('ignores a declaration in a comment or in text', async () => {
    const text = '<!-- <meta charset="koi8-r"> --><meta name="a" content="charset=koi8-r"><p>é</p>';
    expect(await opened(text)).to.equal(text);
  });

  it('keeps the attributes of a body that comes without <html>', async () => {
    expect(await opened('<title>T</title><body class="a">x')).to.contain(
      '<title>T</title></head><body class="a">x',
    );
  });

  it('opens nesting of exactly 200, and many unclosed paragraphs', async () => {
    expect(await opened('<div>'.repeat(200))).to.equal('<div>'.repeat(200) + '</div>'.repeat(200));
    expect(await opened('<p>a'.repeat(300))).to.equal('<p>a</p>'.repeat(300));
  });

  const refusals = {
    'over 5 MB': [new Uint8Array(5 * 1024 * 1024 + 1), 'the limit is 5 MB'],
    'nested 201 deep': ['<div>'.repeat(201), 'more than 200 deep'],
    'nested a million deep': ['<div>'.repeat(1_000_000), 'more than 200 deep'],
    'nested too deep in templates': ['<template>'.repeat(201), 'more than 200 deep'],
    'in an undeclared legacy encoding': [legacy(CLEAN), 'Line 2 is not UTF-8'],
    'that is not in its declared encoding': [
      legacy(`<meta charset="utf-8">${CLEAN}`),
      'Line 2 is not valid UTF-8',
    ],
    'in an unknown encoding': ['<meta charset="klingon">', '“klingon”'],
    'that is an image': [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13), 'not HTML text'],
    'that is empty': ['', 'The file is empty'],
    'made of frames': ['<frameset><frame src="a.html"></frameset>', '<frameset>'],
  };
  for (const [name, [content, message]] of Object.entries(refusals)) {
    it(`refuses a file ${name}, and leaves the work as it was`, async () => {
      const editor = document.createElement('lm-editor');
      editor.value = '<p>first</p>';
      await editor.open(new Blob(['<p>second</p>']));
      expect((await failure(editor.open(new Blob([content])))).message).to.contain(message);
      expect(editor.value).to.equal('<p>second</p>');
      editor.undo();
      expect(editor.value).to.equal('<p>first</p>');
    });
  }

  it('lets the later of two files win', async () => {
    const editor = document.createElement('lm-editor');
    const slow = new Blob(['<p>slow</p>']);
    const quick = new Blob(['<p>quick</p>']);
    let release;
    slow.arrayBuffer = () =>
      new Promise((resolve) => (release = () => resolve(new Blob(['<p>slow</p>']).arrayBuffer())));
    const first = editor.open(slow);
    await editor.open(quick);
    release();
    await first;
    expect(editor.value).to.equal('<p>quick</p>');
  });

  it('opens a page that the first release saved, less its copy of the library', async () => {
    const served = await (await fetch(new URL('fixtures/saved-page.html', import.meta.url))).text();
    // The test server adds a script to every page.
    const file = new Blob([served.replace(/<!-- injected by[^]*?<\/script>/, '')]);
    const ui = await Driver.start();
    await ui.editor.open(file);
    await ui.settle();
    expect(ui.editor.value).to.equal((await file.text()).replace(/<script data-lamella-runtime.*\n/, ''));
    expect(getComputedStyle(ui.live('em')).color).to.equal('rgb(184, 68, 26)');
    expect(getComputedStyle(ui.live('#card'))).to.include({ left: '40px', rotate: '15deg' });
    expect(ui.changes).to.equal(1);
  });
});

describe('exportPage', () => {
  it('makes a document of a fragment, with the title as text', () => {
    const page = new DOMParser().parseFromString(
      exportPage(CLEAN, { runtime: 'go()', title: '</title><b>' }),
      'text/html',
    );
    expect(page.compatMode).to.equal('CSS1Compat');
    expect(page.title).to.equal('</title><b>');
    expect(page.head.firstElementChild.outerHTML).to.equal('<meta charset="utf-8">');
    expect(page.body.innerHTML.trim()).to.equal(CLEAN.trim());
  });

  it('embeds a runtime that contains what would end a script', async () => {
    const runtime =
      'document.documentElement.dataset.result = "<!--<script></SCRIPT>" + /<!--/.test("<!--");';
    const frame = await fixture('<iframe></iframe>');
    frame.srcdoc = exportPage('<p>after</p>', { runtime });
    do await oneEvent(frame, 'load');
    while (frame.contentWindow.location.href !== 'about:srcdoc');
    expect(frame.contentDocument.documentElement.dataset.result).to.equal('<!--<script></SCRIPT>true');
    expect(frame.contentDocument.body.textContent.trim()).to.equal('after');
  });

  for (const [name, value] of Object.entries({
    fragment: CLEAN,
    document: `<html><head><title>T</title><body>${CLEAN}`,
  })) {
    it(`gives the same file however often a ${name} is saved and opened`, async () => {
      const save = (html) => exportPage(html, { runtime: 'theLibrary()' });
      const first = save(value);
      const reopened = await opened(first);
      expect(reopened).not.to.contain('theLibrary');
      expect(save(reopened)).to.equal(first);
      expect(save(first)).to.equal(first);
    });
  }

  it('says so when the runtime is missing', () => {
    expect(() => exportPage('', {})).to.throw(TypeError, 'runtime must be the text of a script');
  });
});
