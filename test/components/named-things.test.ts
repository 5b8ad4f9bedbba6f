import { aTimeout, expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import 'lamella/components';
import { mount, unmount } from './helpers.js';

// A named form or image hides the document's member of that name. Lit and the test runner need a few more themselves.
const NAMES = `body documentElement defaultView activeElement compatMode hasFocus URL nodeType contains
  getElementById querySelector querySelectorAll addEventListener removeEventListener dispatchEvent`.split(
  /\s+/,
);

const focused = () => Reflect.get(Document.prototype, 'activeElement', document);

describe('a form or an image that is named like a member of the document', () => {
  for (const tag of ['form', 'img']) {
    it(`leaves the popup, the menu and the tabs working, for <${tag}>`, async () => {
      const { body } = document;
      const { root, opener, p, more, m, one, b } = await mount(`
        <button id="opener" commandfor="p" command="--enter">Open</button>
        <lm-popup id="p" label="P">
          <button id="more" commandfor="m" command="--toggle">More</button><lm-menu id="m"><button>Cut</button></lm-menu>
        </lm-popup>
        <lm-tabs label="T"><button id="one" commandfor="a" command="--enter">A</button><button commandfor="b" command="--enter">B</button></lm-tabs>
        <lm-group id="a" state-group="g" entered></lm-group><lm-group id="b" state-group="g"></lm-group>`);
      const seen = [];
      // The runner's own commands cannot work meanwhile, so the keys are pressed with only the first names in place.
      const name = (names) =>
        (root.lastElementChild.innerHTML = names.map((each) => `<${tag} name="${each}"></${tag}>`).join(''));
      try {
        name(NAMES);
        opener.focus();
        opener.click();
        seen.push(getComputedStyle(body).overflowY);
        // Floating UI, which places the menu in some engines, needs these itself.
        name(NAMES.filter((each) => !/defaultView|documentElement|body/.test(each)));
        more.click();
        await aTimeout(20);
        seen.push(m.matches(':popover-open'), focused() === m.firstChild);
        m.exitState();
        name(NAMES.slice(0, 5));
        await sendKeys({ press: 'Escape' });
        await aTimeout(20);
        name(NAMES);
        seen.push(p.entered, focused() === opener, getComputedStyle(body).overflowY);
        one.focus();
        one.dispatchEvent(new KeyboardEvent('keydown', { key: 'End', bubbles: true, cancelable: true }));
        seen.push(b.entered);
      } finally {
        name([]);
        await unmount();
      }
      expect(seen).to.eql(['hidden', true, true, false, true, 'visible', true]);
    });
  }
});
