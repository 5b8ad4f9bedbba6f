import { appStore, html, nothing, prop, tag, uiElement, uiEvent } from 'lamella';
import { watch } from 'lamella/store';
import type { TemplateResult } from 'lit';
import { canvasCommand } from '../commands/keys.js';
import { announceSelection, boxesOf, childrenOf } from '../commands/selection.js';
import { guides } from '../commands/snap.js';
import { connectFrame } from '../frame/connect.js';
import { pathAt } from '../frame/hit.js';
import { scrollPage } from '../frame/scroll.js';
import { measure } from '../geometry.js';
import { capture } from '../gestures/drag.js';
import { inertFrame } from '../mirror/inert.js';
import { type ElementNode, hasText } from '../model/nodes.js';
import type { EditorState } from '../model/reducer.js';
import { hasEditableText, textHolder } from '../text/editable.js';
import { formatBar, formatBarStyles } from '../text/format-bar.js';
import { typingOn } from '../text/typing-on.js';
import { type Start, Typing } from '../text/typing.js';
import { shortcutOf } from '../ui/keyboard.js';
import { Panel } from '../ui/panel.js';
import { shared } from '../ui/styles.js';
import { mark, selectionMarks } from './marks.js';
import { press } from './press.js';
import { styles } from './styles.js';
import { Tracker } from './tracker.js';
import { MARGIN, Viewport } from './viewport.js';

/**
 * The page in a frame of its own, where its styles and modal dialogs cannot reach the editor. A layer
 * above the frame takes all input, so that nothing in the page can be pressed.
 * @internal
 */
@tag('lm-editor-canvas')
export class Canvas extends Panel {
  static styles = [shared, styles, formatBarStyles];

  @prop accessor pageWidth = 1024;
  @prop accessor pageHeight = 768;
  @uiElement('iframe') accessor frame!: HTMLIFrameElement;
  @uiElement('.marks') accessor marks!: HTMLElement;

  readonly #viewport: Viewport = new Viewport(this);
  #hovered?: ElementNode;
  #typing?: Typing;
  /** Where Enter ended an edit. Until the page or the selection changes, keys go on with the text from there. */
  #paused?: { readonly caret: number; readonly state: EditorState };
  #loaded?: AbortController;
  readonly #tracker = new Tracker(this, () => boxesOf(this.session, this.session.selection));

  connectedCallback(): void {
    super.connectedCallback();
    const { session, signal } = this;
    session.locate = (client) => this.#viewport.locate(client);
    watch(
      session.store,
      (state) => state,
      () => this.#tracker.wake(),
      { signal },
    );
    watch(
      appStore,
      ({ app }) => app.currentState,
      () => this.#tracker.wake(),
      { signal },
    );
    this.follow(
      session.store,
      ({ selection }) => selection,
      ({ outline }) => outline,
      ({ committed }) => committed,
    );
    this.follow(session.ui, (ui) => ui);
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#loaded?.abort();
  }

  /** The frame loads again whenever the editor is moved. */
  @uiEvent('iframe', 'load')
  protected onLoad(): void {
    const view = this.frame.contentDocument?.defaultView;
    if (view?.location.href !== 'about:srcdoc') return;
    this.#loaded?.abort();
    this.#loaded = new AbortController();
    const { signal } = this.#loaded;
    connectFrame(view, this.session, signal);
    for (const type of ['scroll', 'load', 'input']) {
      view.document.addEventListener(type, () => this.#tracker.wake(), { signal, capture: true });
    }
  }

  @uiEvent('marks', 'pointerdown')
  protected onPress(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    this.#paused = undefined;
    this.session.commit();
    this.#hover(undefined);
    capture(this.marks, event);
    void press(this.session, event, this.#viewport, this.signal);
  }

  @uiEvent('marks', 'pointermove pointerleave')
  protected onHover({ type, buttons, clientX: x, clientY: y }: PointerEvent): void {
    const point = type === 'pointermove' && !buttons ? this.#viewport.locate({ x, y }) : undefined;
    this.#hover(point && pathAt(this.session, point).slice(1).at(-1));
  }

  @uiEvent('marks', 'wheel', { passive: false })
  protected onWheel(event: WheelEvent): void {
    const [page, at] = [this.session.mirror?.document, this.#viewport.toPage(event)];
    if (page && !event.ctrlKey && scrollPage(page, at, { x: event.deltaX, y: event.deltaY })) {
      event.preventDefault();
    }
  }

  @uiEvent('marks', 'keydown')
  protected onKey(event: KeyboardEvent): void {
    const key = this.#isPaused ? typingOn(event) : undefined;
    if (key) {
      event.preventDefault();
      const typing = this.#resume();
      if (key.text !== undefined) typing?.typeOnNewLine(key.text);
      return;
    }
    // With no elements to paste, the key is left to the browser, which then offers its text to `onPaste`.
    if (shortcutOf(event) === 'v' && this.session.clipboard.nodes.length === 0) return;
    const command = event.key === 'Enter' ? () => this.#goInside() : canvasCommand(event);
    if (!command) return;
    event.preventDefault();
    this.dropGuides();
    command(this.session);
  }

  @uiEvent('document', 'paste')
  protected onPaste(event: ClipboardEvent): void {
    const typing = this.#isPaused ? this.#resume() : undefined;
    typing?.typeOnNewLine('');
    typing?.paste(event);
  }

  /** A key that is held down is one step. */
  @uiEvent('marks', 'keyup blur')
  protected onRelease(event: Event): void {
    if (event instanceof KeyboardEvent && !/^(Arrow|KeyR)/.test(event.code)) return;
    this.session.commit();
  }

  /** Going to another window, as for something to paste, leaves the text paused. Going to another control does not. */
  @uiEvent('marks', 'blur')
  protected onLeave({ relatedTarget }: FocusEvent): void {
    if (relatedTarget) this.#paused = undefined;
  }

  /** The guides that a key brought stay until the next input. */
  @uiEvent('marks', 'blur')
  protected dropGuides(): void {
    if (this.session.ui.getState().hint) this.session.show({ hint: undefined });
  }

  @uiEvent('marks', 'dblclick')
  protected onDoubleClick({ shiftKey }: MouseEvent): void {
    if (!shiftKey) this.#editText();
  }

  focusCanvas(caret?: number): void {
    this.marks.focus({ preventScroll: true });
    this.#paused = caret === undefined ? undefined : { caret, state: this.session.state };
  }

  typeIn(node: ElementNode, start: Start): Typing | undefined {
    const { session } = this;
    if (!session.mirror || !session.live(node)) return undefined;
    this.#paused = undefined;
    this.#typing = new Typing(session, session.mirror, node, start, this);
    return this.#typing;
  }

  protected render(): TemplateResult {
    const { session, pageWidth, pageHeight } = this;
    const { hint, editing, zoom = this.#viewport.fit(pageWidth, pageHeight) } = session.ui.getState();
    const { selection } = session;
    const only = selection.length === 1 && !editing ? selection[0] : undefined;
    const isEmpty = !hasText(session.body) && childrenOf(session.body).length === 0;
    const boxes = this.#tracker.measure();
    const board = `width: ${pageWidth * zoom}px; height: ${pageHeight * zoom}px; --margin: ${MARGIN}px`;
    return html`
      <div class="board" .style=${board}>
        <div class="paper">${inertFrame(pageWidth, pageHeight, zoom)}</div>
        <div
          class="marks ${editing ? 'editing' : ''}"
          role="application"
          aria-label="Canvas"
          aria-describedby="help"
          tabindex="0"
        >
          <div class="origin">
            ${isEmpty ? html`<p class="empty">Drag an element here, or press one in the palette.</p>` : nothing}
            ${mark('hover', measure(session.live(this.#hovered)), zoom)}
            ${mark('container', hint?.container, zoom)} ${mark('gap', hint?.gap, zoom)}
            ${selectionMarks(boxes, only && session.kind(only), zoom)} ${mark('band', hint?.band, zoom)}
            ${guides(boxes, hint?.targets ?? []).map((line) => mark('guide', line, zoom))}
          </div>
        </div>
        ${editing && this.#typing ? formatBar(this.#typing, boxes[0], zoom) : nothing}
        <p id="help" hidden>
          Page Down selects an element, and with Shift one more. Arrows move it, Enter goes inside, and Escape
          goes out.
        </p>
      </div>
    `;
  }

  #goInside(): void {
    const { selected, body } = this.session;
    if (selected && hasEditableText(this.session, selected)) return this.#editText();
    this.session.select(childrenOf(selected ?? body)[0] ?? selected);
    announceSelection(this.session);
  }

  #editText(): void {
    const { session } = this;
    const { selected } = session;
    const node = textHolder(session, session.path(selected?.id));
    if (!selected || !node || session.ui.getState().editing) return;
    session.commit();
    session.select(node);
    this.typeIn(node, { part: hasEditableText(session, selected) ? selected : node });
  }

  /** Whether keys go on with a text that Enter has ended. */
  get #isPaused(): boolean {
    return this.#paused?.state === this.session.state && this.marks.matches(':focus');
  }

  #resume(): Typing | undefined {
    const { selected } = this.session;
    return selected && this.typeIn(selected, { caret: this.#paused?.caret });
  }

  #hover(node: ElementNode | undefined): void {
    if (node === this.#hovered) return;
    this.#hovered = node;
    this.requestUpdate();
  }
}
