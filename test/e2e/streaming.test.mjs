import assert from 'node:assert/strict';
import { after, afterEach, before, describe, it } from 'node:test';
import { fromRoot } from '../../scripts/lib/paths.mjs';
import { launch } from '../support/launch.mjs';
import { serve } from '../support/serve.mjs';

/** Runs in the page's head. */
function defineElements({ Component, define, html, onEnter }) {
  window.log = [];
  const note = (element, what) => window.log.push(`${what} with ${element.querySelectorAll('li').length}`);
  onEnter('*', ({ name }) => window.log.push(name));

  class ItemList extends Component {
    constructor() {
      super({
        ui: { items: 'li' },
        props: { limit: { defaultValue: 0, reactions: ['limited'], reactOnInit: true } },
        events: [{ event: 'click', target: 'items', handler: 'picked' }],
      });
    }
    afterComponentRender() {
      note(this, 'set up');
    }
    limited(limit) {
      note(this, `limit ${limit}`);
    }
    picked(event) {
      window.log.push(`picked ${event.currentTarget.id}`);
    }
    enter() {
      note(this, 'entered');
    }
  }
  define('item-list', ItemList);

  for (const [name, preserveChildren] of [
    ['item-count', false],
    ['item-footer', true],
  ]) {
    class Templated extends Component {
      constructor() {
        super({ preserveChildren });
      }
      renderingTemplate() {
        return html`<b>total</b>`;
      }
    }
    define(name, Templated);
  }

  class ItemFrame extends Component {
    afterComponentRender() {
      note(this, 'set up');
    }
    render() {
      return html`<slot></slot>`;
    }
  }
  define('item-frame', ItemFrame);
}

const HEAD = `<!doctype html><meta charset="utf-8"><script src="/lamella.global.js"></script>
<script>(${defineElements})(Lamella)</script><body>`;

describe('a page that streams in, with its classes defined in the head', () => {
  let browser, site, page, response, problems;

  before(async () => {
    function start(_request, opened) {
      response = opened.writeHead(200, { 'content-type': 'text/html' });
      response.write(HEAD);
    }
    site = await serve(fromRoot('dist'), { routes: { '/stream': start } });
    browser = await launch();
  });

  afterEach(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });

  after(() => Promise.all([browser?.close(), site?.close()]));

  /** Opens the page, and sends `markup`. The response stays open. */
  async function begin(markup) {
    page = await browser.newPage();
    problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
    await page.goto(`${site.url}/stream`, { waitUntil: 'commit' });
    await send(markup);
  }

  /** Sends `markup`, and waits until the element with its last id is there and has had time to update. */
  async function send(markup) {
    response.write(markup);
    const [, id] = [...markup.matchAll(/ id="(.*?)"/g)].at(-1);
    await page.waitForFunction((id) => document.getElementById(id), id);
    assert.equal(
      await page.evaluate('new Promise(requestAnimationFrame).then(() => document.readyState)'),
      'loading',
    );
  }

  /** Sends the rest, and gives the page's log. */
  async function end(markup) {
    response.end(markup);
    await page.waitForLoadState('load');
    return page.evaluate('log');
  }

  it('sets an element up once, with all its children', async () => {
    await begin('<item-list id="list" limit="2">');
    await send('<li id="a">a</li>');
    await send('<li id="b">b</li><l');
    assert.deepEqual(await end('i>c</li></item-list>'), ['limit 2 with 3', 'set up with 3']);
  });

  it('does the same for an element with a shadow root', async () => {
    await begin('<item-frame><li id="a">a</li>');
    assert.deepEqual(await end('<li>b</li></item-frame>'), ['set up with 2']);
  });

  it('runs the enter hook of an entered element with all its children, and tells listeners once', async () => {
    await begin('<item-list id="list" entered><li id="a">a</li>');
    const log = await end('<li>b</li></item-list>');
    assert.deepEqual(log.toSorted(), ['UI-list', 'entered with 2', 'limit 0 with 2', 'set up with 2']);
  });

  it('hears a click on a child before the rest has come', async () => {
    await begin('<item-list><li id="a">a</li>');
    await page.evaluate('a.click()');
    assert.deepEqual(await end('<li>b</li></item-list>'), ['picked a', 'limit 0 with 2', 'set up with 2']);
  });

  it('puts a light-DOM template in place of all the children, or after all of them', async () => {
    await begin('<item-count><li id="a">a</li>');
    await send('<li>b</li></item-count><item-footer><li id="c">c</li>');
    await end('<li>d</li></item-footer>');
    assert.deepEqual(await page.locator('item-count, item-footer').allTextContents(), ['total', 'cdtotal']);
  });

  it('does not set up an element that left before the end', async () => {
    await begin('<item-list id="gone"><li>a</li></item-list><item-frame id="stays">');
    await page.evaluate('gone.remove()');
    assert.deepEqual(await end('</item-frame>'), ['set up with 0']);
  });

  it('makes a button work whose popup comes later', async () => {
    await begin('<button id="open" commandfor="info" command="--enter">Open</button>');
    await end('<lm-popup id="info" label="Details">Anything.</lm-popup>');
    await page.click('#open');
    assert.equal(await page.getAttribute('#open', 'aria-expanded'), 'true');
    await page.getByText('Anything.').waitFor();
  });

  it('sets up what has come when the visitor stops the load', async () => {
    await begin('<item-frame><li id="a">a</li>');
    await page.evaluate('stop()');
    await page.waitForFunction('log.length');
    assert.deepEqual(await page.evaluate('log'), ['set up with 1']);
  });
});
