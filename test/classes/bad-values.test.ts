import { expect } from '@open-wc/testing';
import { enterState, StoreController } from 'lamella';
import { applyMixins, composeMixins, mergeClasses, Middleware, mixin, Settings } from 'lamella/compose';
import { applyDecorators, before, logger } from 'lamella/decorators';
import * as module from '../compose/fixtures/greeting.js';

const makeClass = () =>
  class Target {
    save() {}
  };

/** Each call is given a value of the wrong kind, and its error must have the words. */
const MISTAKES = {
  applyMixins: [(value) => applyMixins(makeClass(), [value]), 'not a class'],
  composeMixins: [(value) => composeMixins({ './a.js': { default: value } }), 'not a mixin'],
  mergeClasses: [(value) => mergeClasses(makeClass(), value), 'not a class'],
  mixin: [(value) => mixin(value, [{}]), 'needs a class'],
  use: [(value) => new (Middleware(makeClass()))().use(value), 'needs functions'],
  defineGetter: [(value) => Settings(makeClass()).defineGetter('size', value), 'needs a function'],
  applyDecorators: [(value) => applyDecorators(makeClass(), { save: [value] }), 'not a decorator'],
  before: [(value) => applyDecorators(makeClass(), { save: [before(value)] }), 'needs a function'],
  logger: [(value) => logger(value)(makeClass()), 'needs an object with log()'],
  StoreController: [(value) => new StoreController(document.body, value), 'a store has getState'],
  enterState: [(value) => enterState(value), "wanted a state's name"],
};

const VALUES = {
  'a whole module': module,
  'an object with no prototype': Object.create(null),
};

for (const [kind, value] of Object.entries(VALUES)) {
  describe(`the error for ${kind}, which cannot be turned into text,`, () => {
    for (const [name, [call, words]] of Object.entries(MISTAKES)) {
      it(`names the mistake in ${name}`, () => {
        expect(() => call(value)).to.throw(TypeError, words);
      });
    }
  });
}
