import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { Driver } from './support.js';

/** Types in the first element of a page. What is between `[` and `]` in its text starts selected. */
export class Writer {
  static async start(marked) {
    const writer = new Writer();
    const ui = (writer.ui = await Driver.start(marked.replace(/[[\]]/g, '')));
    await ui.key('PageDown');
    await ui.key('Enter');
    writer.live = ui.live('[contenteditable]');
    const text = new DOMParser().parseFromString(marked, 'text/html').body.textContent;
    if (text.includes('[')) writer.select(text.indexOf('['), text.indexOf(']') - 1);
    return writer;
  }

  select(from, to) {
    const walker = this.live.ownerDocument.createTreeWalker(this.live, NodeFilter.SHOW_TEXT);
    const points = [];
    while (walker.nextNode())
      for (let index = points.length ? 1 : 0; index <= walker.currentNode.length; index++)
        points.push([walker.currentNode, index]);
    this.live.ownerDocument.getSelection().setBaseAndExtent(...points[from], ...points[to]);
  }

  /** Real keys. `^b` is Ctrl+B, a capitalised word is a named key, and the rest is typed. */
  async keys(...steps) {
    for (const step of steps) {
      if (step.startsWith('^')) {
        for (const keys of [{ down: 'Control' }, { press: step[1] }, { up: 'Control' }]) await sendKeys(keys);
      } else
        await sendKeys(
          /^(Enter|Escape|Tab|End|Backspace|Delete)$/.test(step) ? { press: step } : { type: step },
        );
      await this.ui.settle();
    }
  }

  async paste(html, text = '') {
    const data = { 'text/html': html, 'text/plain': text };
    const event = new Event('paste', { bubbles: true, cancelable: true });
    this.live.dispatchEvent(Object.assign(event, { clipboardData: { getData: (type) => data[type] } }));
    await this.ui.settle();
  }

  async click(name) {
    const { x, y, width, height } = this.ui.button('canvas', name).getBoundingClientRect();
    await sendMouse({ type: 'click', position: [x + width / 2, y + height / 2].map(Math.round) });
    await this.ui.settle();
  }

  get field() {
    return this.ui.part('canvas').querySelector('[aria-label="Link address"]');
  }

  get pressed() {
    return [...this.ui.part('canvas').querySelectorAll('[aria-pressed="true"]')].map((button) =>
      button.getAttribute('aria-label'),
    );
  }

  /** Ends the edit, and gives the page. */
  async saved() {
    await this.keys('Enter');
    expect(this.ui.live('[contenteditable]')).to.equal(null);
    return this.ui.editor.value;
  }
}
