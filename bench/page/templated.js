import { check, stage, time } from './stage.js';

/** Elements that render two props into a shadow root: creates, updates and removes them. */
export default function templated(load, { size }) {
  let library;
  const badges = [];
  const showing = (count) =>
    badges.filter((badge, index) => badge.shadowRoot.textContent === `Item ${index}:${count}`).length;

  return {
    async prepare() {
      library = await load();
      await customElements.whenDefined('count-badge');
    },

    async create() {
      const elapsed = await time(() => {
        for (let index = 0; index < size; index++) {
          const badge = document.createElement('count-badge');
          badge.setAttribute('label', `Item ${index}:`);
          badges.push(stage.appendChild(badge));
        }
      }, library.flush);
      check('Elements that show their label and 0', showing(0), size);
      return elapsed;
    },

    async update() {
      const elapsed = await time(() => badges.forEach((badge) => (badge.count = 7)), library.flush);
      check('Elements that show their label and 7', showing(7), size);
      check('Elements that reflect 7', stage.querySelectorAll('[count="7"]').length, size);
      return elapsed;
    },

    async remove() {
      const elapsed = await time(() => stage.replaceChildren(), library.flush);
      check('Elements still connected', badges.filter((badge) => badge.isConnected).length, 0);
      return elapsed;
    },
  };
}
