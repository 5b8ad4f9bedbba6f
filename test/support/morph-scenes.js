// Pages, and the keys that take a visitor through them closed, open and focused. A page that is morphed after every
// key must be like one that is left alone. The browser tests and the integration tests share this.

/** For each of the demo's examples, the keys to press. */
export const DEMO_WALKS = {
  accordion: 'Tab Enter Tab Enter Enter',
  action: 'Tab Enter',
  async: 'Tab',
  context: 'Tab Enter Tab Enter',
  counter: 'Tab Enter Enter',
  deck: 'Tab ArrowRight Tab Enter',
  filter: 'Tab s l Escape',
  hello: 'Tab Enter Escape Enter Enter',
  layout: 'Tab',
  media: 'Tab',
  menu: 'Tab Enter ArrowDown End Escape ArrowUp Enter',
  methods: 'Tab Tab',
  panel: 'Tab Enter Enter',
  popups: 'Tab Enter Tab Escape',
  rating: 'Tab Tab Enter Tab',
  review: 'Tab m u 1 Tab Tab Enter Tab',
  tabs: 'Tab ArrowRight End Tab Tab',
  task: 'Tab m i Tab',
  todo: 'Tab a b Tab Tab',
  view: 'Tab a b',
};

/** The shipped elements inside each other, and templates whose server leaves children in them. */
export const SCENES = {
  'a submenu, a group, a form and a popup in a menu': {
    keys: 'Tab Enter ArrowDown ArrowRight ArrowDown ArrowLeft ArrowDown ArrowDown Enter Tab a Escape Enter End',
    markup: `<button id="open" commandfor="m" command="--toggle">Open</button>
      <lm-menu id="m">
        <a>No address</a>
        <button id="share" commandfor="sub" command="--toggle">Share</button>
        <lm-menu id="sub"><button>Mail</button><button>Post</button></lm-menu>
        <div role="group" aria-label="Edit">
          <button>Copy</button><button commandfor="p" command="--enter">Rename</button>
        </div>
        <lm-popup id="p" label="Rename"><form><input name="title" aria-label="Title"></form></lm-popup>
        <form><button>Sign out</button></form>
      </lm-menu>`,
  },
  'tabs with no ids and a menu, in a popup over a popup': {
    keys: 'Tab Enter Tab Enter Tab ArrowRight Tab Enter ArrowDown Escape Escape Escape',
    markup: `<button commandfor="a" command="--enter">Open</button>
      <lm-popup id="a" label="First"><button commandfor="b" command="--enter">More</button></lm-popup>
      <lm-popup id="b" role="alertdialog" aria-label="Second" aria-describedby="one">
        <lm-tabs label="Parts">
          <button commandfor="one" command="--enter">One</button>
          <button commandfor="two" command="--enter">Two</button>
        </lm-tabs>
        <lm-state-container id="one" state-group="parts" entered>Text</lm-state-container>
        <lm-state-container id="two" state-group="parts">
          <button id="open" commandfor="m" command="--toggle">Edit</button>
          <lm-menu id="m"><button>Cut</button><button>Copy</button></lm-menu>
        </lm-state-container>
      </lm-popup>`,
  },
  'a modeless popup': {
    keys: 'Tab Enter Tab Escape',
    markup: `<button commandfor="a" command="--toggle">Open</button>
      <lm-popup id="a" label="Note" modeless><a href="#more">More</a></lm-popup>`,
  },
  'a template whose server writes comments and white space': {
    keys: 'Tab m i Tab Enter Tab',
    markup: `<mineral-search>${'\n<!-- partial -->'.repeat(4)}\n</mineral-search>
      <star-rating>${'<!---->'.repeat(30)}</star-rating>`,
  },
  'a template whose server writes a stand-in': {
    keys: 'Tab Tab Enter Tab',
    markup: '<star-rating value="1"><button>Loading</button><!-- end --></star-rating>',
  },
};

/** The markup with a number on each element, by which its live counterpart can be found. */
export function numbered(markup) {
  let count = 0;
  return markup.replace(/<[a-z][\w-]*/g, (tag) => `${tag} data-n="${count++}"`);
}

/** What a server would send that knows what the visitor has done: `markup`, with the states and values of the page. */
export function sameAgain(markup) {
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  for (const written of template.content.querySelectorAll('[data-n]')) {
    const live = document.querySelector(`[data-n="${written.dataset.n}"]`);
    if (!live) continue;
    for (const name of ['entered', 'hidden', 'count', 'query', 'value']) {
      if (live.hasAttribute(name)) written.setAttribute(name, live.getAttribute(name));
      else written.removeAttribute(name);
    }
    if (written.matches('input')) written.setAttribute('value', live.value);
    if (written.matches('output, textarea')) written.textContent = live.value;
  }
  return template.innerHTML;
}

/** Waits until nothing is fading, loading or about to render. */
export async function cameToRest() {
  await Promise.all([...document.querySelectorAll('*')].map((element) => element.waitForInitialization?.()));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const roots = [document, ...[...document.querySelectorAll('lm-popup')].map((popup) => popup.shadowRoot)];
  const animations = roots
    .flatMap((root) => root.getAnimations())
    .filter(({ playState }) => playState === 'running');
  for (const animation of animations) animation.finish();
  const isLoading = [...document.querySelectorAll('mineral-search')].some(({ textContent }) =>
    textContent.includes('Loading'),
  );
  if (animations.length > 0 || isLoading || document.querySelector(':state(leaving)')) await cameToRest();
}

/** The focus, the scroll lock and the forms' data. */
export function pageFacts() {
  let focused = document.activeElement;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const name = focused === document.body ? '' : (focused.ariaLabel ?? focused.textContent.trim());
  return {
    focus: `${focused.localName} ${name} ${focused.value ?? ''}`,
    overflow: [document.documentElement, document.body].map((each) => getComputedStyle(each).overflowY),
    forms: [...document.forms].map((form) => [...new FormData(form)].join(' ')),
  };
}
