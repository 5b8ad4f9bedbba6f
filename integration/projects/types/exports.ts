// What a library may export without an annotation. The compiler must be able to name each type in its declarations.
import * as L from 'lamella';
import { Component, CoreComponent, createMixin, prop, type Constructor } from 'lamella';
import { Menu, Popup, StateContainer } from 'lamella/components/classes';
import * as C from 'lamella/compose';
import { AnchorController, RovingController, SlotController } from 'lamella/controllers';
import * as D from 'lamella/decorators';
import * as S from 'lamella/store';
import { LitElement } from 'lit';

export const Pinging = createMixin(
  (Base: Constructor<Component>) =>
    class extends Base {
      ping() {
        this.emit('ping');
      }
    },
);
export const OnCore = createMixin(
  (Base: Constructor<CoreComponent>) =>
    class extends Base {
      static kind = 'core';
      read() {
        return this.state;
      }
    },
);
export const OnLit = createMixin(
  (Base: Constructor<LitElement>) =>
    class extends Base {
      size = 1;
    },
);
export const OnPopup = createMixin((Base: Constructor<Popup>) => {
  class Sided extends Base {
    @prop side = 'left';
  }
  return Sided;
});
export const OnNothing = createMixin(
  (Base) =>
    class extends Base {
      size = 1;
    },
);
export const Requiring = createMixin(
  (Base) =>
    class extends Base {
      clear() {
        this.commit('');
        return this.exitState();
      }
    },
  { requires: [L.Stateful, L.FormControl, L.Logger, L.Bordered] },
);
export const Generic = createMixin(
  <Base extends Constructor<Component>>(Base: Base) =>
    class extends Base {
      size = 1;
    },
);
export const Composed = L.composeMixins(Pinging, OnCore, L.ButtonControl);
export const stack = <Base extends Constructor<Component>>(Base: Base) => Pinging(Base);
export const stackAll = <Base extends Constructor<Component>>(Base: Base) =>
  L.applyMixins(Base, [Pinging, OnCore]);

export const With = Component.with(Pinging, L.FormControl, L.ElementsAligner, L.BackgroundImageArea);
export const Applied = L.applyMixins(CoreComponent, [L.Stateful, L.Revealable, L.ReactiveStyles]);
export const Called = L.FormControl(L.Stateful(LitElement));
export const Extended = L.extendable(LitElement);
export class Field extends CoreComponent.with(L.FormControl, OnCore) {}
export class Bare extends L.ButtonControl(L.Logger(LitElement)) {}
export class Side extends Popup.with(OnPopup) {}
export class Box extends StateContainer.with(Pinging) {}
export class Typed extends Component<{ count: number }> {}
export class Stacked extends Typed.with(Pinging) {}
export default class extends Menu {}

const store = S.createStore((count: number = 0, action: { type: 'add' }) => count + Number(!!action));

export class Members extends Component {
  declare $emits: { saved: number };
  anchor = new AnchorController(this, {});
  roving = new RovingController(this, { items: () => [] });
  slots = new SlotController(this);
  count = new L.StoreController(this, store, (count) => count);
  stop = L.whileEntered(this, () => {});
  logs = this.logger;
  fire = this.emit;
  listen = this.addEventListener;
  change = this.setState;
  all = () => [this.state, this.props, this.ui] as const;
  answer = () => L.whenExited(this);
}

export const element = new Component();
export const members = { ...element };
export const { emit, addEventListener, setState, addReactions, logger, enterState, castToAttribute } =
  element;
export const make = () => new With();
export const description = L.describe(Popup);
export const length = L.getValueObject('1px');
export const app = L.appStore;
export const appState = L.appStore.getState();
export const monitor = L.veevaMonitor;

export const decorators = {
  tag: L.tag('x-y'),
  prop: prop({ reflect: false }),
  uiElement: L.uiElement('p'),
  uiEvent: L.uiEvent('this', 'click'),
  reaction: L.reaction('size'),
  select: L.select(store, (count) => count),
  mediaQuery: L.mediaQuery('print'),
  debounce: D.debounce(1),
  memoize: D.memoize(),
  before: D.before(() => {}),
  made: D.createMethodDecorator(() => {}),
};

export const combined = S.combineReducers({ count: (count: number = 0) => count });
export const enhancer = S.applyMiddleware(() => (next) => (action) => next(action));
export const enhanced = S.createStore(combined, enhancer);
export const { dispatch, subscribe } = enhanced;
export const copyOfStore = { ...store };
export const storeOf = <State>(state: State) => S.createStore(() => state);

class Walker {
  walk() {}
}
class Swimmer {
  swim() {}
}
export const Merged = C.mergeClasses(Walker, Swimmer);
export const Copied = C.mixin(Walker, [Swimmer]);
export const copying = [C.traits(Walker), C.mixin(Swimmer)] as const;
export const adapted = [C.alias(Walker, { walk: 'go' }), C.excludes(Swimmer, 'swim')] as const;
export const talented = C.talents({}, Walker);
export const Configured = C.applyMixins(Walker, [C.Configurable, C.Settings, C.Middleware]);
export const mixinOf = <Base extends Constructor<Component>>(Base: Base) => L.extendable(Base).with(OnLit);
export const mergeWith = <Base extends Constructor>(Base: Base) => C.mixin(Base, [Walker]);
export const Supplemented = C.supplementAll(Walker, { walk() {} });
