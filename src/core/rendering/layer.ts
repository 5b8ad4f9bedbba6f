import { html, isServer, noChange, ReactiveElement, type LitElement, type PropertyValues } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { parserDone } from '../../shared/parsing.js';
import { description } from '../hooks.js';
import { createLayer } from '../layer.js';
import { adoptInto } from './styles.js';

/** The ways to render besides Lit's `render()`. */
export interface RenderingApi {
  /** Define it to render into the light DOM: an `html` template, or a string of trusted markup. */
  renderingTemplate?(): unknown;
  /** Renders again, now. A string template is rendered again only by this. */
  renderComponent(): void;
}

/** Chooses among a shadow root, a light-DOM template and leaving the markup alone. */
export const Rendering = createLayer<RenderingApi>((Base) => {
  class Layer extends Base {
    declare renderingTemplate?: () => unknown;
    /** Whether this layer chose the light DOM, as opposed to a class's own `createRenderRoot`. */
    #light = false;
    #changedDocument = false;
    /** Whether the template gave a string, which must not wipe out later changes on each update. */
    #frozen = false;

    renderComponent(): void {
      this.#frozen = false;
      this.requestUpdate();
      if (this.renderRoot) this.performUpdate();
    }

    protected override createRenderRoot(): HTMLElement | DocumentFragment {
      this.#light = !this.#wantsShadow();
      if (this.#light) return this;
      // Lit's sheets belong to the document that it was loaded in, and throw in any other.
      this.#changedDocument ||= !isServer && this.ownerDocument !== document;
      return this.#changedDocument
        ? (this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions))
        : super.createRenderRoot();
    }

    adoptedCallback(): void {
      this.#changedDocument = true;
    }

    override connectedCallback(): void {
      super.connectedCallback();
      const styles = (this.constructor as typeof LitElement).elementStyles;
      if (!styles.length) return;
      if (this.#light) adoptInto(this.getRootNode() as Document, styles, this.localName);
      else if (this.#changedDocument) adoptInto(this.renderRoot as ShadowRoot, styles);
    }

    protected override scheduleUpdate(): void | Promise<unknown> {
      const parsing = this.#light && parserDone(this.ownerDocument);
      return parsing ? parsing.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
    }

    protected override update(changed: PropertyValues): void {
      if (!this.#light) return super.update(changed);
      if (!this.renderingTemplate && !this.#hasRender()) {
        // Nothing to render: going past `LitElement` saves its work, and its marker comment.
        return (ReactiveElement.prototype as Layer).update.call(this, changed);
      }
      // The marker is missing at first, and after a script or a morph has replaced the children.
      if (this.renderOptions.renderBefore?.parentNode !== this) {
        if (!this[description].preserveChildren) this.replaceChildren();
        this.renderOptions.renderBefore = this.appendChild(new Comment());
        this.#frozen = false;
      }
      super.update(changed);
    }

    protected override render(): unknown {
      // A server renders a shadow root for every element; the slot lets the children show through.
      if (!this.renderingTemplate || (isServer && !this.#wantsShadow())) {
        return this.#hasRender() ? noChange : html`<slot></slot>`;
      }
      if (this.#frozen) return noChange;
      const result = this.renderingTemplate();
      this.#frozen = typeof result === 'string';
      return this.#frozen ? keyed({}, unsafeHTML(result as string)) : result;
    }

    #hasRender(): boolean {
      return this.render !== Layer.prototype.render;
    }

    #wantsShadow(): boolean {
      return this[description].useShadowDOM ?? this.#hasRender();
    }
  }
  return Layer;
});
