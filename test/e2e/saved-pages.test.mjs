import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { fromRoot } from '../../scripts/lib/paths.mjs';
import { launch } from '../support/launch.mjs';
import { serve } from '../support/serve.mjs';

const CLEAN = `<!doctype html>
<html lang="fr">
<meta charset="utf-8">
<script src="lamella.global.js"></script>
<script>
  class Order extends Lamella.Component {
    constructor() {
      super({
        ui: { output: 'output :-one' },
        props: { stepSize: 1, dish: '', extras: { type: 'object' }, urgent: false },
        initialStates: { count: 0 },
        reactions: { count: ['show'] },
      });
    }
    add() { this.setState({ count: this.state.count + this.stepSize }); }
    show({ count }) { this.ui.output.value = count + ' ' + this.dish; }
  }
  Lamella.applyDecorators(Order, { add: [Lamella.action] }, [Lamella.tag('dish-order')]);
</script>
<dish-order step-size="2.5" dish="crème brûlée" border-width="3" border-color="red" urgent extras='{
  "café": [1, 2]
}'>
  <output></output>
  <button id="add" data-action="click->dish-order#add
    keydown.ctrl+k->dish-order#add">+</button>
</dish-order>
<lm-group direction="column" gap="4" width="200">
  <lm-state-container id="entrée" state-group="menu" duration="0ms" entered>Entrée</lm-state-container>
  <lm-state-container id="thé" state-group="menu" duration="0ms">Thé</lm-state-container>
</lm-group>
<button id="tea" commandfor="thé" command="--enter">Thé</button>
<button id="open" commandfor="détails" command="--toggle">Détails</button>
<lm-popup id="détails" label="À emporter">Voilà.</lm-popup>
`;

const EXPECTED = {
  output: '5 crème brûlée',
  props: [2.5, { café: [1, 2] }, true],
  border: '3px solid rgb(255, 0, 0)',
  layout: ['flex', 'column', '4px', '200px'],
  states: ['StateContainer-thé', 'Popup-détails'],
  expanded: ['true', 'true'],
  problems: [],
};

/** Changes the markup after the scripts. */
const inBody = (change) => CLEAN.replace(/<dish-order.*/s, change);
const undeclared = CLEAN.replace('<meta charset="utf-8">', '');
const utf16 = () => Buffer.from(`\uFEFF${undeclared}`, 'utf16le');
const PADDED =
  /\b(step-size|border-width|border-color|direction|gap|width|duration|data-action|extras)=(["'])(.*?)\2/gs;

const SAVED = {
  'as it was written': CLEAN,
  'with a byte-order mark': `\uFEFF${undeclared}`,
  'with CRLF line ends': CLEAN.replaceAll('\n', '\r\n'),
  'in UTF-16, little-endian': utf16(),
  'in UTF-16, big-endian': utf16().swap16(),
  'in a declared Windows-1252': Buffer.from(CLEAN.replace('utf-8', 'windows-1252'), 'latin1'),
  'in ASCII with character references': inBody((body) =>
    body.replace(/[^\n -~]|(?<=-)>/g, (character) => `&#${character.charCodeAt(0)};`),
  ).replace('utf-8', 'shift_jis'),
  'with upper-case tags and attribute names': inBody((body) =>
    body.replace(/<\/?[a-z-]+|[a-z-]+=|\b(urgent|entered)\b|dish-order(?=#)/g, (name) => name.toUpperCase()),
  ),
  'with padded values': inBody((body) => body.replace(PADDED, '$1=$2 \t$3\n $2')),
  'with booleans that repeat their name': inBody((body) => body.replace(/urgent|entered/g, '$&="$&"')),
  'with no doctype and no quotes': inBody((body) => body.replace(/="([^\s">]+)"/g, '=$1')).replace(
    '<!doctype html>',
    '',
  ),
};

/** Runs in the page. */
function read() {
  const order = document.querySelector('dish-order');
  const group = getComputedStyle(document.querySelector('lm-group'));
  return {
    output: order.ui.output.value,
    props: [order.stepSize, order.extras, order.urgent],
    border: getComputedStyle(order).border,
    layout: [group.display, group.flexDirection, group.gap, group.width],
    states: window.Lamella.appStore.getState().app.currentState,
    expanded: Array.from(document.querySelectorAll('[commandfor]'), (button) => button.ariaExpanded),
  };
}

describe('a page', () => {
  let browser, site;
  const routes = {};

  before(async () => {
    site = await serve(fromRoot('dist'), { routes });
    browser = await launch();
  });

  after(() => Promise.all([browser?.close(), site?.close()]));

  async function open(content) {
    const page = await browser.newPage();
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
    routes['/page.html'] = content;
    await page.goto(`${site.url}/page.html`);
    return { page, problems };
  }

  async function check(content) {
    const { page, problems } = await open(content);
    assert.deepEqual(problems, []);
    await page.click('#add');
    await page.press('#add', 'Control+k');
    await page.click('#tea');
    await page.click('#open');
    await page.getByRole('dialog', { name: 'À emporter' }).waitFor();
    assert.deepEqual({ ...(await page.evaluate(read)), problems }, EXPECTED);
    await page.close();
  }

  for (const [how, content] of Object.entries(SAVED)) it(`works ${how}`, () => check(content));

  it('works when it was saved from the browser after it had run', async () => {
    const { page } = await open(CLEAN);
    const saved = await page.content();
    await page.close();
    assert.match(saved, /aria-expanded/);
    await check(saved);
  });
});
