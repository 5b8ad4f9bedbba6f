import { expect } from '@open-wc/testing';
import { Component, CoreComponent, whileConnected } from 'lamella';
import { LitElement } from 'lit';
import { frameDocument, insert, mount, register, settled } from '../../support/elements.js';
import { waitUntil } from '../../support/wait.js';

const endings = {
  removed: (frame) => frame.remove(),
  navigated: (frame) => (frame.srcdoc = 'Another page'),
};

for (const [name, Base] of Object.entries({ Component, CoreComponent, LitElement })) {
  describe(`a ${name} that was moved to a frame`, () => {
    for (const [ending, end] of Object.entries(endings)) {
      it(`ends its work once when the frame is ${ending}, and starts again on its return`, async () => {
        const log = [];
        class Worker extends Base {
          work() {
            log.push('start');
            return () => log.push('stop');
          }
        }
        whileConnected(Worker.prototype, 'work', Object.getOwnPropertyDescriptor(Worker.prototype, 'work'));
        const element = await mount(register(Worker));
        const page = await frameDocument();
        page.body.append(element);
        await settled();
        const { signal } = element;
        log.length = 0;

        end(page.defaultView.frameElement);
        await waitUntil(() => log.length > 0);
        if (Base !== LitElement) expect(signal.aborted).to.equal(true);
        insert().append(element);
        await settled();
        expect(log).to.eql(['stop', 'start']);
        if (Base !== LitElement) expect(element.signal.aborted).to.equal(false);
      });
    }
  });
}
