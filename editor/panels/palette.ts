import { appStore, css, html, tag } from 'lamella';
import type { TemplateResult } from 'lit';
import { paletteKinds } from '../catalog/catalog.js';
import type { Kind } from '../catalog/types.js';
import { add } from '../commands/place.js';
import { capture, drag } from '../gestures/drag.js';
import { placing } from '../gestures/gestures.js';
import { Panel } from '../ui/panel.js';
import { shared } from '../ui/styles.js';
import { symbol } from '../ui/symbol.js';

/**
 * The elements that can be added, by category. Press one, or drag it to the canvas.
 * @internal
 */
@tag('lm-editor-palette')
export class Palette extends Panel {
  static styles = [
    shared,
    css`
      :host {
        display: block;
        position: relative;
        min-height: 0;
        padding: 2px 10px 12px;
        overflow: auto;
        scrollbar-width: thin;
      }
      h3 {
        margin: 12px 6px 4px;
      }
      .items {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(96px, 1fr));
      }
      button {
        display: flex;
        align-items: center;
        gap: 8px;
        min-height: 36px;
        padding: 2px 2px 2px 5px;
        line-height: 1.15;
        text-align: start;
        cursor: grab;
        touch-action: pan-y;
        user-select: none;
        -webkit-user-select: none;
      }
      button:active {
        background: var(--tint);
        cursor: grabbing;
      }
      /* Below the canvas, the way there is upwards. */
      @container (width < 940px) {
        .symbol {
          touch-action: none;
        }
      }
    `,
  ];

  /** A drag ends in a click on its button, which must not add a second element. */
  #dragged = false;

  connectedCallback(): void {
    super.connectedCallback();
    this.follow(appStore, ({ app }) => app.registeredComponents);
  }

  protected render(): TemplateResult {
    const kinds = paletteKinds();
    const categories = [...new Set(kinds.map(({ category }) => category))];
    return html`
      <h2 class="unseen">Add an element</h2>
      ${categories.map(
        (category) => html`
          <h3>${category}</h3>
          <div class="items" role="group" aria-label=${category}>
            ${kinds.filter((kind) => kind.category === category).map((kind) => this.#item(kind))}
          </div>
        `,
      )}
    `;
  }

  #item(kind: Kind): TemplateResult {
    const onClick = ({ detail }: MouseEvent): void => {
      if (!this.#dragged || detail === 0) void add(this.session, kind);
    };
    const onPress = (event: PointerEvent): void => this.#startDrag(kind, event);
    return html`<button title=${kind.description} @click=${onClick} @pointerdown=${onPress}>
      ${symbol(kind)}${kind.name}
    </button>`;
  }

  #startDrag(kind: Kind, down: PointerEvent): void {
    if (down.button !== 0) return;
    const { session, signal } = this;
    const button = down.currentTarget as Element;
    this.#dragged = false;
    capture(button, down);
    void drag(session, down, placing(session, kind), {
      signal,
      locate: ({ clientX: x, clientY: y }) => {
        const { left, right, top, bottom } = button.getBoundingClientRect();
        this.#dragged ||= x < left || x > right || y < top || y > bottom;
        return session.locate({ x, y });
      },
    });
  }
}
