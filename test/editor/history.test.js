import { expect } from '@open-wc/testing';
import { Driver, group } from './support.js';

describe('lm-editor: undo and redo', () => {
  it('makes one step of a drag, and one of typing in a field', async () => {
    const ui = await Driver.start(group('a', 10, 10));
    await ui.drag('#a', [40, 40]);
    await ui.fill('Width', '2', '25', '250');
    await ui.key('z', { ctrlKey: true });
    expect([ui.html, ui.control('Width').value]).to.deep.equal([group('a', 50, 50), '100']);
    await ui.press('', 'Undo');
    expect([ui.html, ui.button('', 'Undo').getAttribute('aria-disabled')]).to.deep.equal([
      group('a', 10, 10),
      'true',
    ]);
    await ui.key('Z', { metaKey: true, shiftKey: true });
    await ui.press('', 'Redo');
    expect(ui.live('#a').getBoundingClientRect()).to.include({ x: 50, width: 250 });
  });

  it('makes no step of a drag that Escape cancels, and can still redo', async () => {
    const ui = await Driver.start(group('a', 10, 10));
    await ui.drag('#a', [40, 40]);
    ui.editor.undo();
    await ui.settle();
    await ui.drag('#a', [100, 0], { release: false });
    expect(ui.live('#a').offsetLeft).to.equal(110);
    await ui.key('Escape');
    expect([ui.html, ui.changes]).to.deep.equal([group('a', 10, 10), 2]);
    ui.editor.redo();
    expect(ui.html).to.equal(group('a', 50, 50));
  });

  it('makes no step of a field that ends as it began, and forgets the redo after a real one', async () => {
    const ui = await Driver.start(group('a', 10, 10));
    await ui.drag('#a', [40, 40]);
    await ui.press('', 'Undo');
    await ui.fill('Width', '10', '100');
    expect(ui.changes).to.equal(2);
    await ui.fill('Width', '70');
    ui.editor.redo();
    expect(ui.html).to.equal(group('a', 10, 10, 70));
  });

  it('keeps canvas and value alike through a seeded run of edits, and undoes and redoes each', async function () {
    this.timeout(60_000);
    const ui = await Driver.start('<div><p>a</p><!-- c --><p>b</p></div>\n<lm-list><li>c</li></lm-list>');
    const shape = (node) =>
      `${node.localName}(${[...node.children].map(shape)})${node.textContent.replace(/\s/g, '')}`;
    const actions = [
      ...['Group', 'List', 'Text', 'List item'].map((name) => () => ui.press('palette', name)),
      ...['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'].flatMap((key) => [
        () => ui.layersKey(key),
        () => ui.layersKey(key, { altKey: true }),
      ]),
      ...['d', 'x', 'v'].map((key) => () => ui.key(key, { ctrlKey: true })),
    ];
    const versions = [ui.editor.value];
    ui.editor.addEventListener('change', () => versions.push(ui.editor.value));
    for (let seed = 7, step = 0; step < 80; step++) {
      seed = (seed * 48271) % 2147483647;
      await actions[seed % actions.length]();
      expect(shape(ui.live('body'))).to.equal(shape(ui.saved('body')));
    }
    const steps = [...versions];
    expect(steps.length).to.be.above(20);
    for (const [move, expected] of [
      ['undo', steps.toReversed()],
      ['redo', steps],
    ]) {
      for (const version of expected.slice(1)) {
        ui.editor[move]();
        expect(ui.editor.value).to.equal(version);
        expect(shape(ui.live('body'))).to.equal(shape(ui.saved('body')));
      }
    }
  });
});
