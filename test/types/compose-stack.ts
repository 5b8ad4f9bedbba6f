import { LitElement, html, type PropertyValues } from 'lit';
import { applyMixins, composeMixins, createMixin, extendable } from 'lamella/compose';
import type { Constructor, Mixin, MixinInstance } from 'lamella/compose';

// A mixin with only public members keeps its exact type.
export const Named = createMixin(
  (Base) =>
    class extends Base {
      static kind = 'named';
      name = '';
      greet(): string {
        return this.name;
      }
    },
);
export const Loud = createMixin(
  (Base) =>
    class extends Base {
      shout(): string {
        return this.greet().toUpperCase() + Base.kind;
      }
    },
  { requires: [Named] },
);

export class Point {
  static origin = 0;
  protected scale = 1;
  constructor(public x: number) {}
}
export class Label extends applyMixins(Point, [Loud]) {
  override greet(): string {
    return super.greet() + this.scale + this.x + this.shout() + Label.origin + Label.kind;
  }
}
new Label(1);
// @ts-expect-error The constructor keeps its parameters.
new Label('1');
// @ts-expect-error A protected member stays protected.
void new Label(1).scale;
// @ts-expect-error No mixin gives this.
new Label(1).whisper();

export abstract class Shape {
  abstract area(): number;
}
const NamedShape = applyMixins(Shape, [Named]);
// @ts-expect-error The result is still abstract.
new NamedShape();
// @ts-expect-error Its abstract members must still be written.
export class Blob extends NamedShape {}

// An annotated mixin over an element.
export interface Opens {
  open(): void;
}
export const Openable: Mixin<Opens, LitElement> = createMixin(
  (Base: Constructor<LitElement>) =>
    class extends Base {
      open(): void {
        this.requestUpdate();
      }
    },
);

// Unannotated mixins over an element, with members that a declaration file cannot spell.
export const Closable = createMixin(
  (Base) =>
    class extends Base {
      static properties = { closed: { type: Boolean } };
      #count = 0;
      closed = false;
      close(): number {
        this.open();
        return this.#count++;
      }
      override connectedCallback(): void {
        super.connectedCallback();
      }
      override updated(changed: PropertyValues): void {
        super.updated(changed);
      }
    },
  { requires: [Openable] },
);
export const Generic = createMixin(
  <Base extends Constructor<LitElement>>(Base: Base) =>
    class extends Base {
      static sizes = { small: 1 };
      generic = 1;
    },
);
export const WithStatics = createMixin(
  (Base: typeof LitElement) =>
    class extends Base {
      static mode = Base.shadowRootOptions.mode;
    },
);
export const Spelled = createMixin(
  (Base: Constructor<LitElement & Opens>) =>
    class extends Base {
      reopen(): void {
        this.open();
      }
    },
  { requires: [Openable] },
);
export const Secretive = createMixin(
  (Base) =>
    class extends Base {
      #secret = 1;
      reveal(): number {
        return this.#secret;
      }
    },
);

export class Core<State = object> extends extendable(LitElement) {
  state!: State;
}
export class Panel<State> extends Core.with(Closable, Generic, WithStatics, Spelled, Secretive)<State> {
  static override properties = { other: {} };
  override open(): void {
    super.open();
    this.reopen();
  }
  override connectedCallback(): void {
    super.connectedCallback();
  }
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
  }
  protected override render(): unknown {
    return html`${this.close() + this.generic + this.reveal()} ${Panel.mode}`;
  }
}
export class Dialog extends Panel.with(Named)<{ step: number }> {}
export const step: number = new Dialog().state.step;
// @ts-expect-error The state keeps its type.
void new Dialog().state.other;
export const Direct = Closable(LitElement);
new Direct().close();
applyMixins(LitElement, [Spelled]);

// @ts-expect-error A point is no element.
applyMixins(Point, [Openable]);
// @ts-expect-error The constraint of a required mixin counts too.
extendable(Point).with(Closable);
// @ts-expect-error So does that of a generic factory.
Generic(Point);

// An earlier mixin can meet the constraint of a later one.
const Polite = createMixin(
  (Base: Constructor<{ greet(): string }>) =>
    class extends Base {
      bow(): string {
        return this.greet();
      }
    },
);
new (applyMixins(Point, [Named, Polite]))(1).bow();
// @ts-expect-error But not the other way round.
applyMixins(Point, [Polite, Named]);

// A plain factory keeps even its protected members.
const Counted = <Base extends Constructor<Point>>(Base: Base) =>
  class extends Base {
    static total = 0;
    protected count = 0;
  };
class Tally extends applyMixins(Point, [Counted]) {
  read(): number {
    return this.count + Tally.total;
  }
}
new Tally(1).read();
// @ts-expect-error Its constraint is checked.
applyMixins(Shape, [Counted]);

export const Both = composeMixins(composeMixins([Named, Polite]), Closable, composeMixins());
export class Toast extends Both(LitElement) {}
new Toast().bow();
new Toast().close();
// @ts-expect-error A composed mixin keeps its parts' constraints.
Both(Point);

export function close(value: unknown): MixinInstance<typeof Closable> | undefined {
  if (!(value instanceof Closable)) return undefined;
  value.close();
  value.requestUpdate();
  // @ts-expect-error Narrowing does not give `any`.
  value.whisper();
  return value;
}
