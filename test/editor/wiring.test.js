import { expect } from '@open-wc/testing';
import { waitUntil } from '../support/wait.js';
import { Driver } from './support.js';

const ctrlKey = true;
const all = (ui, selector) => [...ui.saved('body').querySelectorAll(selector)];
const entered = (ui) => all(ui, '[entered]').map(({ id }) => id);

/** Each row of tabs as text: a tab's words, its panel's words, and a star for the panel that the page starts with. */
function rows(ui) {
  return all(ui, 'lm-tabs').map((list) =>
    [...list.children]
      .map((tab) => {
        const panel = ui.saved(`#${tab.getAttribute('commandfor')}`);
        return `${tab.textContent}=${panel?.firstElementChild.textContent}${panel?.hasAttribute('entered') ? '*' : ''}`;
      })
      .join(),
  );
}

/** Checks that tabs and panels pair off, and that each row is one group of its own that starts with one panel. */
function expectSound(ui) {
  const panelsOf = (list) => [...list.children].map((tab) => ui.saved(`#${tab.getAttribute('commandfor')}`));
  const lists = all(ui, 'lm-tabs')
    .map(panelsOf)
    .filter((panels) => panels.length > 0);
  expect(
    lists
      .flat()
      .map((panel) => panel?.id)
      .sort(),
  ).to.eql(
    all(ui, 'lm-state-container')
      .map(({ id }) => id)
      .sort(),
  );
  const groups = lists.flatMap((panels) => [
    ...new Set(panels.map((panel) => panel.getAttribute('state-group'))),
  ]);
  expect([groups.length, new Set(groups).size]).to.eql([lists.length, lists.length]);
  for (const panels of lists)
    expect(panels.filter((panel) => panel.hasAttribute('entered')).length).to.equal(1);
}

async function pick(ui, text) {
  ui.row(text).click();
  await ui.settle();
}

async function withTabs() {
  const ui = await Driver.start();
  await ui.press('palette', 'Tabs');
  return ui;
}

describe('lm-editor: a tab and its panel', () => {
  const FIRST = '[commandfor="panel"]';

  for (const [name, where, act, expected] of [
    [
      'a new tab gets a panel',
      FIRST,
      (ui) => ui.press('palette', 'Button'),
      ['First=Panel 1*,Button=Panel 2,Second=Panel 2'],
    ],
    [
      'a duplicated tab gets a copy of its panel',
      FIRST,
      (ui) => ui.key('d', { ctrlKey }),
      ['First=Panel 1*,First=Panel 1,Second=Panel 2'],
    ],
    ['a deleted tab takes its panel along', FIRST, (ui) => ui.key('Delete'), ['Second=Panel 2*']],
    [
      'a duplicated panel gets a copy of its tab',
      '#panel',
      (ui) => ui.key('d', { ctrlKey }),
      ['First=Panel 1*,First=Panel 1,Second=Panel 2'],
    ],
    ['a deleted panel takes its tab along', '#panel', (ui) => ui.key('Delete'), ['Second=Panel 2*']],
    [
      'a duplicated row gets panels of its own',
      undefined,
      (ui) => ui.key('d', { ctrlKey }),
      ['First=Panel 1*,Second=Panel 2', 'First=Panel 1*,Second=Panel 2'],
    ],
    ['a deleted row takes its panels along', undefined, (ui) => ui.key('Delete'), []],
  ]) {
    it(`${name}, in one step`, async () => {
      const ui = await withTabs();
      const { html } = ui;
      if (where === FIRST) await ui.click(FIRST);
      else if (where) await pick(ui, where);
      await act(ui);
      expect(rows(ui)).to.eql(expected);
      expectSound(ui);
      ui.editor.undo();
      expect(ui.html).to.equal(html);
    });
  }

  it('brings the panel back with a tab that is cut and pasted', async () => {
    const ui = await withTabs();
    await ui.click(FIRST);
    await ui.key('x', { ctrlKey });
    expect(all(ui, 'lm-state-container').length).to.equal(1);
    await ui.key('v', { ctrlKey });
    expect(rows(ui)).to.eql(['Second=Panel 2*,First=Panel 1']);
    expectSound(ui);
  });

  it('gives a panel to a button that is moved in', async () => {
    const ui = await Driver.start('<lm-tabs></lm-tabs><button>New</button>');
    await ui.click('button');
    await ui.press('inspector', 'Move into the element before');
    expect(rows(ui)).to.eql(['New=Panel 1*']);
  });

  it('keeps a panel that another tab shows too', async () => {
    const list = (id) => `<lm-tabs><button id="${id}" commandfor="a" command="--enter">A</button></lm-tabs>`;
    const ui = await Driver.start(
      `${list('x')}${list('y')}<lm-state-container id="a" entered><p>a</p></lm-state-container>`,
    );
    await ui.click('#x');
    await ui.key('Delete');
    expect(rows(ui)).to.eql(['', 'A=a*']);
  });

  it('keeps them paired through a seeded run', async function () {
    this.timeout(30_000);
    const ui = await Driver.start();
    await ui.press('palette', 'Slides');
    const actions = [
      () => ui.key('d', { ctrlKey }),
      () => ui.key('Delete'),
      () => ui.press('palette', 'Button'),
    ];
    let seed = 11;
    const any = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
    for (let step = 0; step < 20; step++) {
      const tabs = all(ui, 'lm-tabs > button');
      const tab = `[commandfor="${any(tabs).getAttribute('commandfor')}"]`;
      ui.live(tab).scrollIntoView({ block: 'center' });
      await ui.click(tab);
      // From a tab to its row, and on to the whole deck.
      if (tabs.length < 5 && any([true, false]))
        for (let up = any([1, 2]); up > 0; up--) await ui.key('Escape');
      const isTab = ui.selection === 'Button';
      await (isTab && tabs.length > 1 ? any(actions) : actions[0])();
      expectSound(ui);
    }
    expect(ui.changes).to.equal(21);
  });
});

describe('lm-editor: the state that a group starts with', () => {
  const slide = (id, more = '') =>
    `<lm-state-container id="${id}" state-group="deck" duration="0"${more}><p>${id}</p></lm-state-container>`;
  const DECK = slide('one', ' entered') + slide('two');

  it('stays when it is duplicated or pasted', async () => {
    const ui = await Driver.start(DECK);
    await pick(ui, '#one');
    await ui.key('c', { ctrlKey });
    await ui.key('d', { ctrlKey });
    await waitUntil(() => ui.live('#one-2').entered, 'the copy does not show');
    await ui.key('Escape');
    await ui.key('v', { ctrlKey });
    expect([entered(ui), all(ui, '[state-group="deck"]').length]).to.eql([['one'], 4]);
  });

  it('passes to a neighbour when it is deleted', async () => {
    const ui = await Driver.start(DECK);
    await pick(ui, '#one');
    await ui.key('Delete');
    expect(entered(ui)).to.eql(['two']);
  });

  it('gives way to one that is set to open at start', async () => {
    const ui = await Driver.start(slide('one') + slide('two', ' entered'));
    await pick(ui, '#one');
    await ui.press('inspector', 'Settings');
    ui.control('Open at start').click();
    expect([entered(ui), ui.changes]).to.eql([['one'], 1]);
  });

  it('is there again in the copy of a whole deck, which is a group of its own', async () => {
    const ui = await Driver.start(`<div id="box">${DECK}</div>`);
    await pick(ui, '#box');
    await ui.key('d', { ctrlKey });
    expect([entered(ui), ui.attributes('#two-2', 'state-group')]).to.eql([['one', 'one-2'], ['deck-2']]);
  });
});

describe('lm-editor: a button whose target goes', () => {
  const PAGE =
    '<button commandfor="a" command="--enter">Hours</button><div id="box"><lm-popup id="a"></lm-popup></div>';

  it('is named in a warning, and points to nothing', async () => {
    const ui = await Driver.start(PAGE);
    await pick(ui, '#box');
    await ui.key('Delete');
    expect(ui.part('status').querySelector('.refusal').textContent).to.contain(
      'Button “Hours” now leads nowhere.',
    );
    expect(ui.html).to.equal('<button>Hours</button>');
    ui.editor.undo();
    expect(ui.html).to.equal(PAGE);
  });

  it('works again when a cut target is pasted', async () => {
    const ui = await Driver.start(PAGE);
    await pick(ui, '#box');
    await ui.key('x', { ctrlKey });
    expect(ui.status).to.contain('leads nowhere');
    await ui.key('v', { ctrlKey });
    expect(ui.html).to.equal(PAGE);
  });

  it('keeps the ID of its target from being emptied', async () => {
    const ui = await Driver.start('<a href="#b">Down</a><p id="b">b</p>');
    await ui.click('p');
    await ui.press('inspector', 'Settings');
    await ui.fill('ID', '');
    expect([ui.changes, ui.status]).to.eql([
      0,
      'A button or a link leads to “b”, so the element needs an ID.',
    ]);
  });
});

describe('lm-editor: Slides and Accordion', () => {
  it('adds decks that do not share their slides, in the flow', async () => {
    const ui = await Driver.start();
    await ui.press('palette', 'Slides');
    expect(ui.status).to.equal('Added Slides to Page.');
    await ui.key('Escape');
    await ui.press('palette', 'Slides');
    expect(rows(ui)).to.eql(Array(2).fill('Slide 1=Slide 1*,Slide 2=Slide 2,Slide 3=Slide 3'));
    expectSound(ui);
    expect(ui.saved('[top]')).to.equal(null);
  });

  it('shows the answer of a selected question, and duplicates the two together', async () => {
    const ui = await Driver.start();
    await ui.press('palette', 'Accordion');
    await ui.click('[commandfor="answer-2"]');
    await waitUntil(() => ui.live('#answer-2').entered, 'the answer does not show');
    await ui.key('d', { ctrlKey });
    const targets = all(ui, 'button').map((button) => [
      button.getAttribute('commandfor'),
      button.nextElementSibling.id,
    ]);
    expect(targets).to.eql([1, 2, 4, 3].map((number) => Array(2).fill(`answer-${number}`)));
    expect([all(ui, '[state-group="answers"]').length, entered(ui)]).to.eql([4, []]);
  });
});
