// Classes as people write them, with no cast. They also compile with `experimentalDecorators`.
import { Component, CoreComponent, Stateful, StoreController, action, appStore, css, define } from 'lamella';
import { html, mediaQuery, prop, renderAsync, select, tag, uiElement, uiElements, uiEvent } from 'lamella';
import { whileConnected } from 'lamella';
import type { ComponentOptions, ElementOptions, StateDetail } from 'lamella';
import { LitElement, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';

@tag('step-counter')
export class StepCounter extends Component {
  @uiElement('output') output!: HTMLOutputElement;
  @uiElement('.more') more!: HTMLButtonElement;

  @prop stepSize = 1;
  @prop({ reactions: ['show'], reactOnInit: true }) count = 0;

  @uiEvent('more', 'click')
  add() {
    this.count += this.stepSize;
  }

  show(count: number) {
    this.output.value = String(count);
  }
}

@customElement('lit-style')
export class LitStyle extends Component {
  static override styles: CSSResultGroup = css`
    :host {
      display: block;
    }
  `;
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override properties = { open: { type: Boolean, reflect: true } };

  @property() accessor label = '';
  @state() private accessor busy = false;
  @query('input') accessor input!: HTMLInputElement;
  @prop() accessor size = 1;
  @prop override accessor title = '';

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('resize', () => this.emit('resized', { size: this.size }), { signal: this.signal });
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    this.busy = changed.has('size') || changed.has('entered');
  }

  protected override render(): TemplateResult {
    return html`<input ?disabled=${this.busy} @click=${this.toggleState} />`;
  }
}

@tag('acme-card')
export class Card extends Component {
  static override stateLabel = 'Card';
  static override properties = {
    width: { type: String, fieldType: 'Number', value: '400px', min: 40, propertyGroup: 'size' },
    'background-color': { type: String, fieldType: 'ColorPicker', value: 'white' },
    heading: { type: String, fieldType: 'String', value: 'Title', propertyArea: 'settings' },
  };
  static options: ElementOptions = { componentUIName: 'Card', nestedComponents: ['*'], resizable: 'e,w' };

  declare heading: string;

  override enter({ name, reason }: StateDetail): void {
    this.addLevel();
    this.logger.debug(name, reason);
  }

  override exit(): void {
    this.removeLevel(200);
  }

  override renderingTemplate(): TemplateResult {
    return html`<h2>${this.heading}</h2>`;
  }
}

@tag('search-box')
@mediaQuery('(min-width: 48em)')
@renderAsync
export class SearchBox extends CoreComponent<{ hits: string[] }> {
  @prop({ type: Number, reactions: [(limit: number, previous?: number) => limit - (previous ?? 0)] })
  limit?: number;
  @prop({ type: 'object', defaultValue: [] }) protected tags!: string[];
  @uiElements('li', { added: (item: HTMLLIElement) => item.focus() })
  private readonly items!: HTMLLIElement[];
  @select(appStore, (app) => app.levels) levels!: readonly string[];
  @select(JSON.parse('{}'), (untyped) => untyped) anything!: string[];
  slide = new StoreController(this, appStore, ({ app }) => app.currentSlide);

  constructor() {
    super({ initialStates: { hits: [] }, reactions: { hits: ['list', ({ hits }) => hits.length] } });
  }

  override async renderAsync(): Promise<void> {
    this.setState({ hits: [this.slide.value ?? ''] });
  }

  override afterComponentRender(): void {
    this.addReactions({ '*': [({ hits }) => hits.join()] });
  }

  override castFromAttribute(text: string, type: string): unknown {
    return type === 'date' ? new Date(text) : super.castFromAttribute(text, type);
  }

  @uiEvent('document', 'keydown.ctrl+k', { prevent: true })
  @uiEvent('this', ['focusin', 'pointerdown'])
  private open(event: KeyboardEvent | FocusEvent): void {
    this.items[this.props.limit ?? 0]?.toggleAttribute(event.type);
  }

  @uiEvent('outside', 'click') close = (event: MouseEvent): number => event.button;

  @action async submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
  }
}

export class Plain extends Component<{ count: number }, { stepSize: number }, { output: HTMLOutputElement }> {
  constructor(...more: ComponentOptions<{ count: number }>[]) {
    super(
      {
        ui: { output: 'output :-one' },
        events: [
          { event: 'click', target: 'button', handler: 'add', options: { passive: true } },
          { event: 'keydown', target: 'this', handler: (event: KeyboardEvent) => event.key },
        ],
        props: { stepSize: { type: 'number', defaultValue: 1 }, disabled: false },
        initialStates: { count: 0 },
      },
      ...more,
    );
    this.state = 'Plain';
  }

  add(): void {
    this.setState({ count: this.state.count + this.props.stepSize });
    this.ui.output.value = this.state.count.toFixed();
  }
}
define('plain-counter', Plain);

export class Drawer extends Stateful(LitElement) {
  static override stateLabel = 'Drawer';

  override enter(): void {
    this.addEventListener('beforeexit', (event) => event.detail.reason === 'api' || event.preventDefault());
  }
}

export const elements: [LitElement, Component, CoreComponent] = [new Card(), new StepCounter(), new Card()];

export class Dial extends LitElement {
  #level = 1;

  @prop get level(): number {
    return this.#level;
  }
  set level(level: number) {
    this.#level = level;
  }

  @prop({ attribute: false, hasChanged: (value: number, previous: number) => value > previous })
  set step(step: number) {
    this.#level += step;
  }

  @prop({
    converter: {
      fromAttribute: (text) => text?.split(' '),
      toAttribute: (words: string[]) => words.join(' '),
    },
  })
  words: string[] = [];

  @whileConnected watch(signal: AbortSignal): () => boolean {
    return () => signal.aborted;
  }
}
