// After any save, the page shows what a fresh load of it shows.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { startDevSite } from '../support/dev-site.mjs';
import { launch } from '../support/launch.mjs';

const IMPORTS = `import { Component, css, html, prop, reaction, select, tag, uiEvent } from 'lamella';
import { createStore } from 'lamella/store';
import { LitElement, unsafeCSS } from 'lit';
`;

/** An element's file, with `top` above the class. */
const element = (top, members, name = 'A') =>
  `${IMPORTS}${top}\n@tag('x-${name.toLowerCase()}') export class ${name} extends Component { ${members} }`;
const showing = (value) => `render() { return html\`<p>\${${value}}</p><x-b></x-b>\`; }`;
const SHOWS_TEXT = `@prop text = ''; ${showing('this.text')}`;

const WORD = "export const word = 'apple';";
const PLAIN_LIT = `${IMPORTS}export class B extends LitElement { render() { return html\`<p>apple</p>\`; } }
customElements.define('x-b', B);`;
const ELEMENT_B = element('', 'render() { return html`<p>apple</p>`; }', 'B');
const EFFECT = "document.title += 'apple'; export const word = 'same';";

// Each row has the files, and whether the page must stay. Unless it has steps, the edit turns `apple` into `pear` in b.
const WAYS_TO_IMPORT = {
  'a name': { main: element("import { word } from './b';", showing('word')), b: WORD, stays: true },
  'a namespace': { main: element("import * as b from './b';", showing('b.word')), b: WORD, stays: true },
  'a file that passes it on': {
    main: element("import { word } from './c';", showing('word')),
    c: "export * from './b';",
    b: WORD,
    stays: true,
  },
  'a raw text': {
    main: element("import text from './b.txt?raw';", showing('text')),
    'b.txt': 'apple',
    steps: [['b.txt', { apple: 'pear' }]],
    stays: true,
  },
  'shared styles': {
    main: element("import { sheet } from './c';", `static styles = sheet; ${showing('1')}`),
    c: `${IMPORTS}import text from './b.css?inline'; export const sheet = unsafeCSS(text);`,
    'b.css': 'p { color: red }',
    steps: [['b.css', { red: 'green' }]],
    stays: true,
  },
  'import() in a method': {
    main: element('', `${SHOWS_TEXT} async firstUpdated() { this.text = (await import('./b')).word; }`),
    b: WORD,
  },
  'import() at the top': { main: element("const { word } = await import('./b');", showing('word')), b: WORD },
  'import() in a helper': {
    main: element(
      "import { load } from './c';",
      `${SHOWS_TEXT} async firstUpdated() { this.text = await load(); }`,
    ),
    c: "export const load = async () => (await import('./b')).word;",
    b: WORD,
  },
  'an eager glob': {
    main: element("const all = import.meta.glob('./b*.ts', { eager: true });", showing("all['./b.ts'].word")),
    b: WORD,
  },
  'a lazy glob': {
    main: element("for (const load of Object.values(import.meta.glob('./b*.ts'))) load();", showing('1')),
    b: PLAIN_LIT,
  },
  'a glob that gains a file': {
    main: element("const all = import.meta.glob('./b*.ts');", showing('Object.keys(all).length')),
    b: WORD,
    steps: [['b2.ts', WORD]],
  },
  'the name of a plain Lit element': {
    main: element("import { B } from './b';", showing('!!B')),
    b: PLAIN_LIT,
  },
  'a plain Lit element behind an index': {
    main: element("import { B } from './c';", showing('!!B')),
    c: "export { B } from './b';",
    b: PLAIN_LIT,
  },
  'a name that a plain Lit element uses': {
    main: element("import { B } from './c';", showing('!!B')),
    c: `import { word } from './b'; ${PLAIN_LIT.replace('apple', '${word}')}`,
    b: WORD,
  },
  'a name from a module with effects': {
    main: element("import { word } from './b';", showing('word')),
    b: EFFECT,
  },
  "import() of an element's file": {
    main: element("import('./b');", showing('1')),
    b: ELEMENT_B,
    stays: true,
  },
  'two elements that import each other': {
    main: element("import { B } from './b';", showing("'three' + typeof B")),
    b: element("import { A } from './main';", 'render() { return html`<p>apple ${typeof A}</p>`; }', 'B'),
    steps: [
      ['b.ts', { apple: 'pear' }],
      ['main.ts', { three: 'four' }],
      ['b.ts', { pear: 'five' }],
    ],
    stays: true,
  },
  'a name that two elements in a circle share': {
    main: element("import { B } from './c'; import { word } from './b';", showing('word + typeof B')),
    c: element(
      "import { A } from './main'; import { word } from './b';",
      'render() { return html`<p>${word} ${typeof A}</p>`; }',
      'B',
    ),
    b: WORD,
    stays: true,
  },
  'a module with effects between two elements': {
    main: element("import './c';", showing("'three'")),
    c: "import './b'; document.title += 'ran';",
    b: ELEMENT_B,
    steps: [
      ['b.ts', { apple: 'pear' }],
      ['main.ts', { three: 'four' }],
    ],
    stays: true,
  },
};

const inMain = (top, members, changes = { apple: 'pear' }) => ({
  main: element(top, members),
  steps: [['main.ts', changes]],
});

const KINDS_OF_EDIT = {
  'a getter that the template reads': {
    ...inMain('', `get word() { return 'apple'; } ${showing('this.word')}`),
    stays: true,
  },
  'a listener that was added by hand': {
    ...inMain(
      '',
      `firstUpdated() { addEventListener('ping', () => this.word()); } word() { return 'apple'; } ${showing('this.word()')}`,
    ),
    stays: true,
  },
  'a method that a field calls': inMain(
    '',
    `word = this.make(); make() { return 'apple'; } ${showing('this.word')}`,
  ),
  'a method that is called after a wait': inMain(
    '',
    `${SHOWS_TEXT} async firstUpdated() { await new Promise((done) => setTimeout(done, 20)); this.show(); }
    show() { this.text = this.#word(); } #word() { return 'apple'; }`,
  ),
  'an arrow function that has run': inMain(
    '',
    `${SHOWS_TEXT} show = () => (this.text = 'apple'); firstUpdated() { this.show(); }`,
  ),
  'a reaction': inMain(
    '',
    "@prop({ reactions: ['draw'], reactOnInit: true }) size = 1; draw() { this.innerHTML = '<p>apple</p>'; }",
  ),
  'a @reaction': inMain('', "@prop size = 1; @reaction('size') draw() { this.innerHTML = '<p>apple</p>'; }"),
  'willUpdate, for a prop that has changed': inMain(
    '',
    `${SHOWS_TEXT} willUpdate(changed) { if (changed.has('text')) this.word = 'apple'; }`.replace(
      'this.text',
      'this.word',
    ),
  ),
  'a method that another module calls': {
    main: "import './b'; document.querySelector('x-a').greet();",
    b: element('', `${SHOWS_TEXT} greet() { this.text = 'apple'; }`),
  },
  "a static method in another element's template": {
    main: element("import { B } from './b';", showing('B.word()')),
    b: element('', "static word() { return 'apple'; }", 'B'),
  },
  'a new method that the base class calls': {
    main: element("import { Base } from './b';", '/* more */').replace('extends Component', 'extends Base'),
    b: `${IMPORTS}export class Base extends Component { ${SHOWS_TEXT} firstUpdated() { this.load?.(); } }`,
    steps: [['main.ts', { '/* more */': "load() { this.text = 'pear'; }" }]],
  },
  'a class that defines itself beside the element': inMain(
    "class B extends LitElement { static { customElements.define('x-b', this); } }",
    showing("'apple'"),
  ),
  'an import that is taken out': {
    ...inMain("import './b';", showing('1'), { "import './b';": '' }),
    b: ELEMENT_B,
  },
  'an import that is added': {
    ...inMain('/* more */', showing('window.word'), { '/* more */': "import './b';" }),
    b: "window.word = 'pear';",
  },
  'the last use of an import with effects': {
    ...inMain("import { word } from './b';", showing('word'), { '${word}': 'none' }),
    b: EFFECT,
  },
  'the last use of an import with none': {
    ...inMain("import { word } from './b';", showing('word'), { '${word}': 'none' }),
    b: WORD,
    stays: true,
  },
  'an effect that is taken out': {
    main: element("import { word } from './b';", showing('word')),
    b: EFFECT,
    steps: [['b.ts', { "document.title += 'apple';": '' }]],
  },
};

/** Runs in the page: its title, and the text and colour of each paragraph, in shadow roots too. */
function look() {
  const inside = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) => [
      each,
      ...(each.shadowRoot ? inside(each.shadowRoot) : []),
    ]);
  const paragraphs = inside(document).filter(({ localName }) => localName === 'p');
  return [document.title, ...paragraphs.map((each) => `${each.textContent} ${getComputedStyle(each).color}`)];
}

describe('a saved edit', () => {
  let browser, site, fresh;

  before(async () => {
    browser = await launch();
    site = await startDevSite(browser);
    fresh = await browser.newPage();
  });
  after(async () => {
    await site?.close();
    await browser?.close();
  });

  /** Waits until `check` stops throwing. A page that is reloading cannot be asked. */
  async function eventually(check) {
    for (let tries = 0; ; tries++) {
      try {
        return await check();
      } catch (error) {
        if (tries === 200) throw error;
        await pause(25);
      }
    }
  }

  function open(files) {
    const withExtension = ([name, text]) => [name.includes('.') ? name : `${name}.ts`, text];
    return site.open('<x-a></x-a>', Object.fromEntries(Object.entries(files).map(withExtension)));
  }

  async function compare({ steps = [['b.ts', { apple: 'pear' }]], stays, ...files }) {
    const { page, write, put, problems } = await open(files);
    const isEdited = steps.some(([, changes]) => changes.apple);
    if (isEdited) await eventually(async () => assert.match(String(await page.evaluate(look)), /apple/));

    for (const [file, changes] of steps) {
      const old = await page.evaluate(look);
      await (typeof changes === 'string' ? put : write)(file, changes);
      await eventually(async () => assert.notDeepEqual(await page.evaluate(look), old));
    }
    await fresh.goto(page.url());
    await eventually(async () => assert.deepEqual(await page.evaluate(look), await fresh.evaluate(look)));
    await fresh.goto('about:blank');
    if (stays) assert.deepEqual([await page.evaluate('window.stayed'), problems], [true, []]);
  }

  for (const [way, row] of Object.entries(WAYS_TO_IMPORT)) it(`shows through ${way}`, () => compare(row));
  for (const [kind, row] of Object.entries(KINDS_OF_EDIT)) it(`shows for ${kind}`, () => compare(row));

  it('shows once a new import that had a syntax error is mended', async () => {
    const { page, write } = await open({ main: element('/* more */', showing("'none'")), b: `${WORD} {` });
    await write('main.ts', { '/* more */': "import { word } from './b';", "'none'": 'word' });
    await page.locator('vite-error-overlay').waitFor({ state: 'attached' });
    await write('b.ts', { ' {': '' });
    await eventually(async () => assert.match(String(await page.evaluate(look)), /,apple rgb/));
  });

  const SELECTS = `@select(store, (state) => state) shown; ${showing('this.shown')}`;
  const STORE = "import { reducer } from './reducer'; export const store = createStore(reducer);";
  for (const [place, files] of Object.entries({
    'a file of its own': {
      main: element("import { store } from './store';", SELECTS),
      store: IMPORTS + STORE,
    },
    "the element's file": { main: element(STORE, SELECTS) },
  })) {
    it(`to a reducer is named as the reason for the reload, with the store in ${place}`, async () => {
      const project = await open({ ...files, reducer: "export const reducer = (state = 'apple') => state;" });
      const reason = await project.saveToReload({ apple: 'pear' }, 'reducer.ts');
      assert.match(reason, /^\[lamella\] Reloading for reducer\.ts: /);
    });
  }
});
