const row = (id, work, workload, metric, target) => ({ id, work, workload, metric, step: metric, ...target });

/**
 * The table and its targets. A row compares each library with the one named in `against`, or, without
 * one, the workload's largest size with its smallest. `limit` is the highest ratio that meets the target,
 * and `beat` lists the peers that Lamella must also be faster than. `step` is what a profile records.
 */
export const rows = [
  row('start', 'Bring 5,000 server-written counters to life, with loading the library', 'counters', 'start', {
    against: 'lit',
    limit: 0.95,
    beat: ['catalyst', 'kluntje', 'stimulus', 'fast'],
  }),
  row('start', 'The same, with the library loaded', 'counters', 'startLoaded', {
    against: 'lit',
    limit: 0.9,
    step: 'start',
  }),
  row('create', 'Create 5,000 templated elements', 'templated', 'create', { against: 'lit', limit: 1.05 }),
  row('update', 'Update 5,000 templated elements', 'templated', 'update', { against: 'lit', limit: 1.05 }),
  row('remove', 'Remove 5,000 templated elements', 'templated', 'remove', { against: 'lit', limit: 1.05 }),
  row('unrelated', 'Add and remove 20,000 unrelated nodes', 'unrelated', 'unrelated', {
    against: 'observer',
    limit: 1.5,
    step: 'run',
  }),
  row('shipped', 'Collapse 500 containers, against 50', 'shipped', 'collapse', { limit: 12 }),
  ...['popup', 'menu', 'tabs', 'container', 'group', 'list'].map((kind) =>
    row('shipped', `Start 500 of the shipped ${kind}, against 50`, 'shipped', kind, { limit: 12 }),
  ),
  row('click', 'Click each, server-written', 'counters', 'click', { against: 'lit', limit: 1.3 }),
  row('click-templated', 'Click each, templated', 'clickers', 'click', { against: 'lit', limit: 1.3 }),
  row('heap', 'Heap per live counter', 'counters', 'heap', { against: 'lit', limit: 1.05, step: 'start' }),
  row('heap', 'Heap per live templated element', 'templated', 'heap', {
    against: 'lit',
    limit: 1.05,
    step: 'create',
  }),
  row('children', 'Set-up with 10,000 matching children, against 10', 'children', 'setUp', {
    limit: 2,
    step: 'run',
  }),
  row('children', 'One click among 10,000 matching children, against 10', 'children', 'click', {
    limit: 2,
    step: 'run',
  }),
  row('toggle', 'Toggle one state among 10,000, against 10', 'toggle', 'toggle', { limit: 2, step: 'run' }),
  row('form-create', 'Create 1,000 labelled, required fields', 'fields', 'create', {
    against: 'lit',
    limit: 4,
  }),
  row('form-submit', 'Submit them, all invalid', 'fields', 'submit', { against: 'lit', limit: 12 }),
  row('form-reset', 'Reset them', 'fields', 'reset', { against: 'lit', limit: 9 }),
  row('form-scale', 'Create 1,000 fields, against 100', 'fieldsScale', 'create', { limit: 12 }),
  row('form-scale', 'Submit 1,000 invalid fields, against 100', 'fieldsScale', 'submit', { limit: 12 }),
  row('form-scale', 'Reset 1,000 filled fields, against 100', 'fieldsScale', 'resetFilled', { limit: 12 }),
  row('dispatch', 'Store dispatch to 100 listeners', 'dispatch', 'dispatch', {
    against: 'redux',
    limit: 1,
    step: 'run',
  }),
  row('scale', 'Time to start 20,000 counters, against 2,000', 'scale', 'start', { limit: 12 }),
  row('scale', 'Heap of 20,000 counters, against 2,000', 'scale', 'heap', { limit: 11, step: 'start' }),
];
