import { expect } from '@open-wc/testing';
import { bind, debounce, flush, memoize } from 'lamella/decorators';

// Only the standard protocol can decorate these members.
describe('decorators on #private methods', () => {
  it('debounce and memoize work, and flush reaches them by name', () => {
    class Draft {
      runs = 0;
      @debounce(1000)
      #save() {
        this.#count();
        this.#count();
      }
      @memoize
      #count() {
        this.runs++;
      }
      saveNow() {
        this.#save();
        flush(this, '#save');
      }
    }
    const draft = new Draft();
    draft.saveNow();
    expect(draft.runs).to.equal(1);
  });

  it('bind is refused, since the method cannot be replaced', () => {
    class Draft {
      @bind
      #save() {}
      save() {
        this.#save();
      }
    }
    expect(() => new Draft()).to.throw(/Draft\.#save.*arrow function/);
  });
});
