const markup = '<step-counter step-size="5"><output></output><button class="more">+</button></step-counter>';
const plain = { mode: 'legacy', markup, countAttribute: 'count' };

// Lamella's one source is written with `accessor`, which is taken out for plain fields.
const lamella = { ...plain, folder: 'lamella', mode: 'standard', hasTargets: true };
const lamellaFields = { ...lamella, rename: [' accessor ', ' '] };

/**
 * Who takes part. `folder` is under contestants/, `mode` is how its decorators are compiled, and `rename`
 * swaps one word of the source for another. `markup` is the counter as a server would write it for that library.
 * The peers are compiled with legacy decorators: Lit advises them, and the others know no other kind.
 */
export const contestants = {
  lit: { ...plain, title: 'Lit', folder: 'lit' },
  'lamella-legacy': { ...lamellaFields, title: 'Lamella, legacy decorators', mode: 'legacy' },
  'lamella-accessor': { ...lamella, title: 'Lamella, `accessor`' },
  'lamella-vite': { ...lamellaFields, title: 'Lamella, fields with `lamella/vite`', mode: 'vite' },
  'lamella-fields': { ...lamellaFields, title: 'Lamella, fields without the plugin', hasTargets: false },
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
  observer: { ...plain, title: 'An empty `MutationObserver`', folder: 'observer' },
  redux: { mode: 'legacy', title: 'Redux', folder: 'redux' },
};
