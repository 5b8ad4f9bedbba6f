import { check, stage, time } from './stage.js';

const press = (id, command) => `<button commandfor="${id}" command="--${command}">Go</button>`;
const panel = (id, attributes) =>
  `<lm-state-container id="${id}" ${attributes}><p>Text</p></lm-state-container>`;

/** Each shipped element as a page would have it, by the name of its metric. */
const MARKUP = {
  popup: (id) => `${press(id, 'enter')}<lm-popup id="${id}" label="Popup">Text</lm-popup>`,
  menu: (id) =>
    `${press(id, 'toggle')}<lm-menu id="${id}"><button>One</button><button>Two</button></lm-menu>`,
  tabs: (id) => `<lm-tabs label="Tabs">${press(`${id}a`, 'enter')}${press(`${id}b`, 'enter')}</lm-tabs>
    ${panel(`${id}a`, `state-group="${id}" entered`)}${panel(`${id}b`, `state-group="${id}"`)}`,
  group: () => '<lm-group gap="4" padding="4"><p>Text</p></lm-group>',
  list: () => '<lm-list marker="square"><li>Text</li></lm-list>',
  container: (id) => press(id, 'toggle') + panel(id, 'entered'),
};

const twoFrames = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

/** Brings `size` of each shipped element to life, and collapses the containers. Unlike other work, this is in sight. */
export default function shipped(load, { size }) {
  async function start(kind, count) {
    stage.replaceChildren();
    await twoFrames();
    const markup = Array.from({ length: count }, (_, index) => MARKUP[kind](`${kind}${index}`)).join('');
    const elapsed = await time(() => (stage.innerHTML = markup));
    check(
      'Elements that have yet to render',
      [...stage.children].filter((each) => each.hasUpdated === false).length,
      0,
    );
    await twoFrames();
    return elapsed;
  }

  async function collapse() {
    const containers = stage.querySelectorAll('lm-state-container');
    const elapsed = await time(() => containers.forEach((container) => container.exitState()));
    check('Containers that are still entered', stage.querySelectorAll('[entered]').length, 0);
    return elapsed;
  }

  const steps = Object.keys(MARKUP).map((kind) => [kind, () => start(kind, size)]);
  return {
    async prepare() {
      await load();
      stage.hidden = false;
      for (const kind of Object.keys(MARKUP)) await start(kind, 10);
      await collapse();
    },
    ...Object.fromEntries(steps),
    collapse,
  };
}
