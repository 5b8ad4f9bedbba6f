import { html, noChange, ReactiveElement, type CSSResult, type LitElement, type PropertyValues } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { isServer } from '../../shared/environment.js';
import { hotHooks } from '../../shared/hot.js';
import { onHydration } from '../../shared/hydration.js';
import { collectedStylesOf } from '../../shared/lit-internals.js';
import { parserDone } from '../../shared/parsing.js';
import { entryOf } from '../kernel/blueprint.js';
import { BLUEPRINT, type Table } from '../kernel/host.js';
import { createLayer } from '../kernel/layer.js';
import { holdsRendering, LightRendering } from './light-rendering.js';
import { adoptInto, refill } from './styles.js';

/** The ways to render besides Lit's `render()`. */
export interface RenderingApi {
  /** Define it to render into the light DOM: an `html` template, or a string of trusted markup. */
  renderingTemplate?(): unknown;
  /** Renders again, now. A string template is rendered again only by this. */
  renderComponent(): void;
}

/** The class's `useShadowDOM` and `preserveChildren`. */
export const RenderSettings: Table<boolean> = {};

/**
 * The elements whose template gave a string. An update does not render it again, since that would wipe out later
 * changes to the DOM.
 */
const renderedFromString = new WeakSet<object>();

/** The elements that have been in another document, and so have lost or cannot take Lit's style sheets. */
const adoptedElements = new WeakSet<object>();

/**
 * `update` calls a light-DOM template to see whether it gives anything. The result waits here for `render`, which saves
 * a second call.
 */
const firstResults = new WeakMap<object, unknown>();

const LIGHT = Symbol();

const RENDERING = Symbol();

/** Chooses among a shadow root, a light-DOM template and leaving the markup alone. */
export const Rendering = createLayer<RenderingApi>((Base) => {
  class Layer extends Base {
    declare renderingTemplate?: () => unknown;
    /** Whether this layer chose the light DOM, as opposed to a class's own `createRenderRoot`. */
    declare [LIGHT]?: boolean;
    declare [RENDERING]?: LightRendering;

    renderComponent(): void {
      renderedFromString.delete(this);
      this.requestUpdate();
      if (this.renderRoot) this.performUpdate();
    }

    protected override createRenderRoot(): HTMLElement | DocumentFragment {
      if (!wantsShadow(this)) {
        this[LIGHT] = true;
        return this;
      }
      // Lit's sheets belong to the document that it was loaded in, and throw in any other.
      if (!isServer && this.ownerDocument !== document) adoptedElements.add(this);
      return adoptedElements.has(this)
        ? (this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions))
        : super.createRenderRoot();
    }

    adoptedCallback(): void {
      adoptedElements.add(this);
    }

    override connectedCallback(): void {
      super.connectedCallback();
      if (isServer || !collectedStylesOf(this.constructor as typeof LitElement).length) return;
      if (this.renderRoot) adoptStyles(this);
      else onHydration(this, () => adoptStyles(this));
    }

    protected override scheduleUpdate(): void | Promise<unknown> {
      const parsing = this[LIGHT] && !this.hasUpdated && parserDone(this.ownerDocument);
      return parsing ? parsing.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
    }

    protected override update(changed: PropertyValues): void {
      if (!this[LIGHT]) return super.update(changed);
      if (leavesChildren(this)) {
        // Nothing to render: going past `LitElement` saves its work, and its marker comment.
        return (ReactiveElement.prototype as Layer).update.call(this, changed);
      }
      if (!this[RENDERING]?.isUsable()) {
        const preserve = !!entryOf(this[BLUEPRINT], RenderSettings, 'preserveChildren');
        this[RENDERING] = new LightRendering(this, preserve, () => this.requestUpdate());
        this.renderOptions.renderBefore = this[RENDERING].end;
        renderedFromString.delete(this);
      }
      super.update(changed);
      this[RENDERING].rendered();
    }

    protected override render(): unknown {
      // A server renders a shadow root for every element; the slot lets the children show through.
      if (!this.renderingTemplate || (isServer && !wantsShadow(this))) {
        return hasRender(this) ? noChange : html`<slot></slot>`;
      }
      if (renderedFromString.has(this)) return noChange;
      const result = firstResults.get(this) ?? this.renderingTemplate();
      firstResults.delete(this);
      if (typeof result !== 'string') return result;
      renderedFromString.add(this);
      // A new key makes Lit write the markup again, even if the string is the same.
      return keyed({}, unsafeHTML(result));
    }
  }

  /** Whether the element has no template, or one that has given nothing so far. */
  function leavesChildren(host: Layer): boolean {
    if (host[RENDERING] || hasRender(host)) return false;
    if (!host.renderingTemplate) return true;
    // The children of a clone are an earlier rendering, and not the server's.
    if (holdsRendering(host)) return false;
    const result = host.renderingTemplate();
    if (result === null || result === undefined) return true;
    firstResults.set(host, result);
    return false;
  }

  function adoptStyles(host: Layer): void {
    const styles = collectedStylesOf(host.constructor as typeof LitElement);
    if (host[LIGHT]) adoptInto(host.getRootNode() as Document, styles, host.localName);
    else if (adoptedElements.has(host)) adoptInto(host.renderRoot as ShadowRoot, styles);
  }

  const hasRender = (host: Layer): boolean => host['render'] !== Layer.prototype['render'];
  const wantsShadow = (host: Layer): boolean =>
    entryOf(host[BLUEPRINT], RenderSettings, 'useShadowDOM') ?? hasRender(host);

  DEV: hotHooks().restyle ??= (before: CSSResult[], after: CSSResult[], hosts: Layer[]) => {
    for (const each of new Set([document, ...hosts.map((host) => host.ownerDocument)])) {
      refill(each, before, after);
    }
    for (const host of hosts) if (host.isConnected && host.renderRoot) adoptStyles(host);
  };

  return Layer;
});
