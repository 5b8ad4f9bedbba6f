import { Bordered, Component, CoreComponent, Logger, Stateful, appStore, configureLogging } from 'lamella';
import { action, createMixin, defineLazy, prop, select, subscribe, tag, uiElement, uiEvent } from 'lamella';
import type { Constructor, ElementOptions } from 'lamella';
import { LitElement } from 'lit';

export class WrongOptions extends Component {
  // @ts-expect-error The option is `reactions`.
  @prop({ reaction: ['show'] }) a = 0;
  // @ts-expect-error Reactions come in a list.
  @prop({ reactions: 'show' }) b = 0;
  // @ts-expect-error `reflect` is a boolean.
  @prop({ reflect: 'yes' }) c = 0;
  // @ts-expect-error Editors have no such control.
  @prop({ fieldType: 'Colour' }) d = '';
  // @ts-expect-error `Date` is no built-in type.
  @prop({ type: Date }) e = '';
  // @ts-expect-error The option is `required`.
  @uiElement('output', { require: true }) output!: HTMLOutputElement;

  // @ts-expect-error The option is `prevent`.
  @uiEvent('form', 'submit', { preventDefault: true })
  send(): void {}

  // @ts-expect-error The event is missing.
  @uiEvent('form')
  reset(): void {}
}

export class WrongPlaces extends Component {
  // @ts-expect-error A method is no prop.
  @prop method(): void {}
  // @ts-expect-error A method is no ui element.
  @uiElement('b') find(): void {}
  // @ts-expect-error A getter is no handler.
  @action get total(): number {
    return 0;
  }
  // @ts-expect-error The selector reads a key that the store lacks.
  @select(appStore, (state) => state.todos) todos: unknown;
  // @ts-expect-error The selector gives a number.
  @select(appStore, (state) => state.levels.length) depth!: string;
  // @ts-expect-error The selector may give undefined.
  @select(appStore, (state) => state.levels.at(0)) accessor lowest!: string;
}

// @ts-expect-error Only an element can have a tag.
@tag('not-an-element')
export class NotAnElement {}

export class WrongState extends Component<{ count: number }> {
  constructor() {
    super(
      // @ts-expect-error The key is `count`.
      { initialStates: { cuont: 0 } },
    );
  }

  mistakes(): unknown {
    // @ts-expect-error The key is `count`.
    this.setState({ cuont: 1 });
    // @ts-expect-error `count` is a number.
    this.setState({ count: '1' });
    // @ts-expect-error The key is `count`.
    this.addReactions({ cuont: ['mistakes'] });
    // @ts-expect-error A reaction gets the whole state.
    this.addReactions({ count: [(count: number) => count] });
    // @ts-expect-error The state is never mutated.
    this.state.count = 1;
    // @ts-expect-error The state is replaced by `setState` alone.
    this.state = { count: 1 };
    // @ts-expect-error The key is `count`.
    return this.state.cuont;
  }
}

export class WrongMembers extends CoreComponent<object, { size: number }, { output: HTMLElement }> {
  constructor() {
    // @ts-expect-error The option is `events`.
    super({ event: [] });
    // @ts-expect-error `size` is a number.
    this.props.size = '1';
    // @ts-expect-error A ui element is only read.
    this.ui.output = document.body;
    // @ts-expect-error There is no such ui element.
    this.ui.input.focus();
    // @ts-expect-error Named states come with `Component`.
    this.enterState();
  }
}

const Closable = createMixin(
  (Base: Constructor<{ exitState(): boolean }>) =>
    class extends Base {
      close(): boolean {
        return this.exitState();
      }
    },
);

export class Dialog extends Component.with(Closable) {}
// @ts-expect-error `CoreComponent` has no `exitState`.
CoreComponent.with(Closable);
// @ts-expect-error `Stateful` needs a Lit element.
Stateful(HTMLElement);
// @ts-expect-error `Bordered` needs a Lit element.
Bordered(class {});
export class Logged extends Logger(class {}) {}
export class Panel extends Stateful(LitElement) {}

// @ts-expect-error The path is `app.currentState`.
subscribe('app.currentStates', () => {});
// @ts-expect-error A snapshot is never changed.
appStore.getState().app.currentState.push('UI-a');
// @ts-expect-error There is no such level.
configureLogging({ level: 'verbose' });
// @ts-expect-error There is no such moment.
defineLazy('lazy-one', async () => {}, { when: 'soon' });
// @ts-expect-error The axes are x and y.
export const options: ElementOptions = { draggable: 'z' };
