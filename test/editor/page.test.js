import { expect } from '@open-wc/testing';
import { exportPage } from 'lamella/editor';
import { Driver } from './support.js';

describe('lm-editor: the title', () => {
  for (const [name, value] of [
    ['a document', '<!doctype html><title>Old</title><p>a</p>'],
    ['a document that has none', '<!doctype html><svg><title>Icon</title></svg>'],
    ['a fragment', '<p>a</p>'],
  ]) {
    it(`is set for ${name}, as text and in one step`, async () => {
      const ui = await Driver.start(value);
      await ui.fill('Title', 'Q', 'Q&A </title>');
      const { head } = new DOMParser().parseFromString(
        exportPage(ui.editor.value, { runtime: '' }),
        'text/html',
      );
      expect([...head.querySelectorAll('title')].map(({ text }) => text)).to.eql(['Q&A </title>']);
      expect([ui.changes, ui.editor.value.startsWith('<!')]).to.eql([1, value.startsWith('<!')]);
      ui.editor.value = ` ${ui.editor.value}`;
      await ui.settle();
      expect(ui.control('Title').value).to.equal('Q&A </title>');
    });
  }

  it('leaves a fragment as it was when it is emptied', async () => {
    const ui = await Driver.start('<p>a</p>');
    await ui.fill('Title', 'Q');
    await ui.fill('Title', '');
    expect(ui.html).to.equal('<p>a</p>');
  });
});

describe("lm-editor: an image's address", () => {
  for (const [typed, expected] of [
    ['www.example.test/a.png', 'https://www.example.test/a.png'],
    ['photo.avif', 'photo.avif'],
  ]) {
    it(`saves ${typed} as ${expected}`, async () => {
      // A hidden image that loads lazily asks for nothing.
      const ui = await Driver.start('<img id="a" loading="lazy" hidden>');
      ui.row('#a').click();
      await ui.press('inspector', 'Settings');
      ui.control('Image').click();
      ui.part('inspector').querySelector('dialog[open] [name="address"]').value = typed;
      await ui.press('inspector', 'Use address');
      expect(ui.attributes('img', 'src')).to.eql([expected]);
    });
  }
});

describe('lm-editor: setting elements to Free', () => {
  for (const [name, wrap] of [
    ['on the page', (content) => content],
    [
      'in a placed group',
      (content) => `<lm-group left="40px" top="30px" width="300px" padding="9px">${content}</lm-group>`,
    ],
    [
      'in a centred row',
      (content) => `<div style="display: flex; gap: 9px; justify-content: center">${content}</div>`,
    ],
  ]) {
    it(`keeps their places ${name}, in one step`, async () => {
      const ui = await Driver.start(
        wrap('<h2 style="text-align: center">a</h2><p style="top: 200px">b</p><button>c</button>'),
      );
      const tags = ['h2', 'p', 'button'];
      const boxes = () =>
        tags.flatMap((tag) => {
          const { x, y, width, height } = ui.live(tag).getBoundingClientRect();
          return [x, y, width, height];
        });
      const before = boxes();
      await ui.select(...tags);
      await ui.choose('Placement', 'Free');
      boxes().forEach((measure, index) => expect(measure).to.be.closeTo(before[index], 0.6));
      expect([tags.map((tag) => ui.saved(tag).style.position), ui.changes]).to.eql([
        Array(3).fill('absolute'),
        1,
      ]);
    });
  }
});
