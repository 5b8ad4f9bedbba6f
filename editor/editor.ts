import { Component, html, prop, tag } from 'lamella';
import { watch } from 'lamella/store';
import type { CSSResultGroup, TemplateResult } from 'lit';
import './canvas/canvas.js';
import { travel } from './commands/keys.js';
import { readPage } from './files/open.js';
import './inspector/inspector.js';
import { parsePage } from './model/parse.js';
import './panels/layers.js';
import './panels/palette.js';
import './panels/states.js';
import './panels/status.js';
import { canUndo, toolbar } from './panels/toolbar.js';
import { Session } from './session.js';
import { styles } from './styles.js';
import { historyWay } from './ui/keyboard.js';
import { shared } from './ui/styles.js';
import { tabs } from './ui/tabs.js';

const OUTLINE_TABS = ['Layers', 'States'] as const;

/**
 * A visual editor for pages made of Lamella elements. It builds its palette and its inspector from
 * the elements' own metadata.
 *
 * @example
 * ```html
 * <lm-editor></lm-editor>
 * ```
 *
 * ```ts
 * import 'lamella/editor';
 *
 * const editor = document.querySelector('lm-editor')!;
 * editor.value = localStorage.getItem('page') ?? '<h1>Hello</h1>';
 * editor.addEventListener('change', () => localStorage.setItem('page', editor.value));
 * ```
 *
 * @tagname lm-editor
 * @slot start - The start of the toolbar, for a title.
 * @slot end - The end of the toolbar, for buttons such as Save.
 * @cssprop --lm-editor-accent - The colour of focus rings, tabs and the selected layer.
 * @fires input - Whenever an edit changes `value`, also during a drag or while text is typed.
 * @fires change - After each finished edit, undo, redo and `open()`. Not when `value` is set.
 */
@tag('lm-editor')
export class Editor extends Component {
  /** The editor's styles. */
  static styles: CSSResultGroup = [shared, styles];
  /** Makes `value` a reactive property. */
  static properties = { value: { noAccessor: true } };

  /** The width of the canvas's viewport, in pixels. */
  @prop accessor pageWidth = 1024;

  /** The height of the canvas's viewport, in pixels. A longer page scrolls in it. */
  @prop accessor pageHeight = 768;

  readonly #session = new Session();
  #tab: (typeof OUTLINE_TABS)[number] = 'Layers';
  /** Counts loads, so that a slow file does not replace one that was chosen after it. */
  #loads = 0;
  #isSetting = false;
  #isInputDue = false;

  constructor() {
    super();
    const { store, ui } = this.#session;
    const onInput = (): void => this.#onInput();
    watch(store, ({ page }) => page, onInput);
    watch(ui, ({ typed }) => typed, onInput);
    watch(
      store,
      ({ committed }) => committed,
      () => this.#onChange(),
    );
    watch(
      store,
      (state) => `${canUndo(state)} ${state.future.length > 0}`,
      () => this.requestUpdate(),
    );
  }

  /** The page as HTML, as it now shows. Setting it clears the history; over a limit, it throws a `RangeError` and changes nothing. */
  get value(): string {
    return this.#session.shownHtml;
  }

  set value(value: string | null | undefined) {
    const source = value ?? '';
    if (typeof source !== 'string') {
      throw new TypeError(
        `<lm-editor> value must be a string of HTML, but it is ${typeof source}. For a file, call open().`,
      );
    }
    // A framework hands back what `change` gave it, which must not cost the history or the words being typed.
    if (source === this.#session.html || source === this.value) return;
    const page = { ...parsePage(source, this.#session.files), source };
    this.#loads++;
    this.#isSetting = true;
    this.#session.reset(page);
    this.#isSetting = false;
  }

  /** Replaces the page with a file's, as a step that can be undone. If it rejects, nothing has changed. */
  async open(file: Blob): Promise<void> {
    if (typeof file?.arrayBuffer !== 'function') {
      throw new TypeError(
        `<lm-editor> open() needs a File or a Blob, but got ${typeof file}. For text, set value.`,
      );
    }
    const load = ++this.#loads;
    const page = await readPage(file, this.#session.files);
    if (load !== this.#loads) return;
    this.#session.stopEditing();
    this.#session.store.dispatch({ type: 'open', page });
  }

  /** Takes back the last step. */
  undo(): void {
    travel(this.#session, 'undo');
  }

  /** Does the last undone step again. */
  redo(): void {
    travel(this.#session, 'redo');
  }

  /** One command can be several edits, and the page between two of them is nothing to show. */
  #onInput(): void {
    if (this.#isSetting) return;
    this.#isInputDue = true;
    queueMicrotask(() => this.#sendInput());
  }

  #sendInput(): void {
    if (!this.#isInputDue) return;
    this.#isInputDue = false;
    this.emit('input');
  }

  #onChange(): void {
    if (this.#isSetting) return;
    this.#sendInput();
    this.emit('change');
  }

  #onKey(event: KeyboardEvent): void {
    const way = historyWay(event);
    // A field that the host page put in the toolbar has an undo of its own.
    const isForeign = event.target instanceof Element && event.target.matches('input, textarea');
    if (!way || isForeign) return;
    event.preventDefault();
    travel(this.#session, way);
  }

  /** The editor's own fields would each send an `input` of their own to the host page. */
  #onFieldInput(event: Event): void {
    if (event.target instanceof Node && !this.contains(event.target)) event.stopPropagation();
  }

  protected render(): TemplateResult {
    const session = this.#session;
    const choose = (tab: (typeof OUTLINE_TABS)[number]): void => {
      this.#tab = tab;
      this.requestUpdate();
    };
    const outline =
      this.#tab === 'Layers'
        ? html`<lm-editor-layers .session=${session}></lm-editor-layers>`
        : html`<lm-editor-states .session=${session}></lm-editor-states>`;
    return html`
      <div class="editor" @keydown=${this.#onKey} @input=${this.#onFieldInput}>
        ${toolbar(session)}
        <lm-editor-palette .session=${session}></lm-editor-palette>
        <div class="outline">${tabs(OUTLINE_TABS, this.#tab, choose, outline)}</div>
        <lm-editor-canvas
          .session=${session}
          .pageWidth=${this.pageWidth}
          .pageHeight=${this.pageHeight}
        ></lm-editor-canvas>
        <lm-editor-inspector .session=${session}></lm-editor-inspector>
        <lm-editor-status .session=${session}></lm-editor-status>
      </div>
    `;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'lm-editor': Editor;
  }
}
