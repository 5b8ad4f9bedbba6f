const markup = '<step-counter step-size="5"><output></output><button class="more">+</button></step-counter>';
const plain = { mode: 'legacy', markup, countAttribute: 'count' };

/**
 * Who takes part. `folder` is under contestants/, `mode` is how its decorators are compiled, and `rename`
 * swaps the base class. `markup` is the counter as a server would write it for that library.
 * The peers are compiled with legacy decorators: Lit advises them, and the others know no other kind.
 */
export const contestants = {
  lit: { ...plain, title: 'Lit', folder: 'lit' },
  lamella: { ...plain, title: 'Lamella, standard decorators', folder: 'lamella', mode: 'standard' },
  'lamella-legacy': { ...plain, title: 'Lamella, legacy decorators', folder: 'lamella' },
  'reactive-element': {
    ...plain,
    title: "Lit's ReactiveElement",
    folder: 'lit',
    rename: ['LitElement', 'ReactiveElement'],
  },
  catalyst: {
    ...plain,
    title: 'Catalyst',
    folder: 'catalyst',
    countAttribute: 'data-count',
    markup:
      '<step-counter data-step-size="5"><output data-target="step-counter.output"></output>' +
      '<button data-target="step-counter.more" data-action="click:step-counter#add">+</button></step-counter>',
  },
  kluntje: { ...plain, title: 'Kluntje', folder: 'kluntje' },
  stimulus: {
    ...plain,
    title: 'Stimulus',
    folder: 'stimulus',
    countAttribute: 'data-counter-count-value',
    markup:
      '<div data-controller="counter" data-counter-step-size-value="5">' +
      '<output data-counter-target="output"></output>' +
      '<button data-counter-target="more" data-action="counter#add">+</button></div>',
  },
  fast: { ...plain, title: 'FAST', folder: 'fast' },
  redux: { mode: 'legacy', title: 'Redux', folder: 'redux' },
};

/** Whether the targets apply to this contestant. */
export const isLamella = (name) => contestants[name].folder === 'lamella';
