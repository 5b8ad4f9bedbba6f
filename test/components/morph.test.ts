import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { Idiomorph } from 'idiomorph';
import 'lamella/components';
import { cameToRest, DEMO_WALKS, numbered, pageFacts, sameAgain, SCENES } from '../support/morph-scenes.js';
import { unmount } from './helpers.js';

const scenes = { ...SCENES };
for (const [name, keys] of Object.entries(DEMO_WALKS)) {
  const markup = await (await fetch(`/demo/examples/${name}.html`)).text();
  scenes[`the demo's ${name}`] = { keys, markup: markup.replace(/<script[^]*<\/script>/g, '') };
}

/** What is shown, in the order of the flat tree, with all that the accessibility tree is made from. */
function outlineOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.trim() || [];
  if (node.nodeType !== Node.ELEMENT_NODE) return [];
  const style = getComputedStyle(node);
  if (style.display === 'none' || style.contentVisibility === 'hidden') return [];
  const facts = [...node.attributes]
    .filter(({ name }) => /^(aria-|role|tabindex|type|inert|open)/.test(name))
    .map(({ name, value }) => `${name}=${value}`);
  const { width, height } = node.getBoundingClientRect();
  const assigned = node.assignedNodes?.() ?? [];
  const children = assigned.length > 0 ? assigned : [...(node.shadowRoot ?? node).childNodes];
  const own = [
    node.localName,
    ...facts.sort(),
    node.value,
    style.visibility,
    Math.round(width),
    Math.round(height),
  ];
  return [own.join(' '), ...children.flatMap(outlineOf)];
}

async function walk({ markup, keys }, morphs) {
  const source = numbered(
    `<p tabindex="-1">Start</p>${markup}<button>End</button><button>Past the end</button>`,
  );
  const main = Object.assign(document.createElement('main'), { innerHTML: source });
  document.body.append(main);
  main.firstChild.focus();
  const seen = [];
  try {
    for (const key of ['', ...keys.split(' ')]) {
      if (key) await sendKeys({ press: key });
      await cameToRest();
      if (morphs) {
        Idiomorph.morph(document.body, `<body><main>${sameAgain(source)}</main></body>`);
        await cameToRest();
      }
      seen.push({ key, ...pageFacts(), shown: outlineOf(main).join('\n') });
    }
  } finally {
    main.remove();
    await unmount();
  }
  return seen;
}

describe('a morph to markup that says the same', () => {
  const { random } = Math;
  const { fetch } = window;

  before(async () => {
    Math.random = () => 0.5;
    window.fetch = (url, init) => fetch(url === 'minerals.json' ? '/demo/public/minerals.json' : url, init);
    // That example's script looks its form up as it loads.
    document.body.innerHTML = '<form id="review"></form>';
    const classes =
      'action async context counter deck filter media methods panel rating review task todo view';
    for (const name of classes.split(' ')) await import(`/demo/examples/${name}.ts`);
    document.body.replaceChildren();
  });

  after(() => {
    Math.random = random;
    window.fetch = fetch;
  });

  for (const [name, scene] of Object.entries(scenes)) {
    it(`changes nothing in ${name}`, async () => {
      const alone = await walk(scene, false);
      const morphed = await walk(scene, true);
      alone.forEach((step, index) => expect(morphed[index], `after key ${index}, ${step.key}`).to.eql(step));
    });
  }
});
