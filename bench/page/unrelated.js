import { check, stage, time } from './stage.js';

const PAGE = `<button commandfor="p" command="--enter">Open</button><lm-popup id="p" label="Popup"></lm-popup>
  <button commandfor="m" command="--toggle">Menu</button><lm-menu id="m"><button>Item</button></lm-menu>
  <with-action><button data-action="click->with-action#act">Act</button></with-action><div></div>`;

/** Adds and removes `size` nodes one by one, beside all that watches the page for markup. */
export default function unrelated(load, { size }) {
  return {
    async prepare() {
      await load();
      await time(() => (stage.innerHTML = PAGE));
    },

    async run() {
      const list = stage.lastElementChild;
      const nodes = Array.from({ length: size }, () =>
        Object.assign(document.createElement('p'), { innerHTML: '<b>Row</b>' }),
      );
      const adding = await time(() => nodes.forEach((node) => list.append(node)));
      check('Added nodes', list.children.length, size);
      return adding + (await time(() => nodes.forEach((node) => node.remove())));
    },
  };
}
