import { aTimeout, expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { Component, defineLazy } from 'lamella';
import { middleOf } from '../../components/helpers.js';
import { captureConsole, insert, newTag, settled } from '../../support/elements.js';
import { waitUntil } from '../../support/wait.js';

const loadOne = async () => (await aTimeout(30), { default: class extends Component {} });
const MARKUP =
  '<p style="margin: 80px"><button commandfor="it" command="--toggle">Go</button> <x-x id="it"><input></x-x></p>';

describe('defineLazy', () => {
  beforeEach(() => sendMouse({ type: 'move', position: [700, 2] }));

  it("waits with 'idle' until the tag is there and the browser has time", async () => {
    const name = newTag();
    let loads = 0;
    defineLazy(name, () => (loads++, loadOne()), { when: 'idle' });
    await aTimeout(100);
    insert('<x-x></x-x>', name);
    await Promise.resolve();
    expect(loads).to.equal(0);
    await waitUntil(() => customElements.get(name));
  });

  for (const selector of ['button', 'input']) {
    for (const [way, reach] of Object.entries({
      pointer: (element) => sendMouse({ type: 'move', position: middleOf(element) }),
      focus: (element) => element.dispatchEvent(new FocusEvent('focusin', { bubbles: true })),
    })) {
      it(`waits with 'interaction' until the ${way} reaches the ${selector}`, async () => {
        const name = newTag();
        defineLazy(name, loadOne, { when: 'interaction' });
        const box = insert(MARKUP, name);
        await aTimeout(80);
        expect(customElements.get(name)).to.equal(undefined);
        await reach(box.querySelector(selector));
        await waitUntil(() => customElements.get(name));
      });
    }
  }

  for (const order of ['before', 'after']) {
    it(`loses no press that comes ${order} it is called`, async () => {
      const name = newTag();
      const box = insert(MARKUP, name);
      const steps = [
        () => box.querySelector('button').click(),
        () => defineLazy(name, loadOne, { when: 'interaction' }),
      ];
      for (const step of order === 'before' ? steps : steps.reverse()) step();
      await waitUntil(() => box.querySelector('#it').entered);
    });
  }

  it('takes the tags of a glob from the names of files and folders, and loads only those in use', async () => {
    const paths = [
      './a/glob-one.ts',
      './GlobTwo.element.js',
      './my-elements/glob-three/index.ts',
      './glob-unused.ts',
    ];
    const loaded = [];
    defineLazy(
      Object.fromEntries(
        paths.map((path) => [path, async () => (loaded.push(path), class extends Component {})]),
      ),
    );
    const box = insert('<glob-one></glob-one><glob-two></glob-two><glob-three></glob-three>');
    await settled();
    expect([loaded, [...box.children].every((each) => each instanceof Component)]).to.eql([
      paths.slice(0, 3),
      true,
    ]);
  });

  it('names a file that gives no tag, two that give the same, and a wrong `when`', () => {
    const warnings = captureConsole('warn');
    expect(() => defineLazy({ './elements/utils.ts': loadOne })).to.throw(
      '<./elements/utils.ts> is not a valid tag',
    );
    defineLazy({ './glob-twice.ts': loadOne, './glob-twice.test.ts': loadOne });
    defineLazy(newTag(), loadOne, { when: 'hover' });
    expect(warnings.join()).to.include('both stand for <glob-twice>').and.include('when="hover"');
  });
});
