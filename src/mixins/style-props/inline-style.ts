import { reportBadValue } from '../../shared/messages.js';
import { propSet, type Host } from '../../core/hooks.js';
import type { Prop } from '../../core/props/types.js';
import { getValueObject, isCssValue } from './css-value.js';

/** What style props have put in one element's inline style. */
export class InlineStyle {
  readonly #host: Host;
  readonly #written = new Map<string, string>();
  /** The bad value last reported for each prop. */
  readonly #refused = new Map<Prop, string | undefined>();
  #writing = false;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Writes a prop's value, or its default after reporting a bad value. */
  apply(prop: Prop): void {
    const { name, attributeName, cssProperty } = prop;
    const value = this.#host[propSet].read(name);
    const fallback = this.#host[propSet].slots[name]?.fallback;
    let css = this.#toCss(prop, value, fallback);
    const bad = css && !isCssValue(css, cssProperty) ? css : undefined;
    if (bad) {
      if (this.#refused.get(prop) !== bad)
        reportBadValue(this.#host, attributeName, value, `one CSS ${cssProperty ?? 'value'}`);
      css = this.#toCss(prop, fallback, fallback);
    }
    this.#refused.set(prop, bad);
    this.write(`--${attributeName}`, css);
    if (prop.draw && cssProperty) this.write(cssProperty, css);
  }

  /** Sets a property, or with `''` removes it if it was set here. */
  write(property: string, css: string): void {
    if (css) this.#written.set(property, css);
    else if (!this.#written.delete(property)) return;
    this.#writing = true;
    this.#host.style.setProperty(property, css);
    this.#writing = false;
  }

  /** Puts back what a morph or a `style` binding dropped when it rewrote the attribute. */
  restore(): void {
    if (this.#writing) return;
    for (const [property, css] of this.#written) {
      if (!this.#host.style.getPropertyValue(property)) this.write(property, css);
    }
  }

  #toCss(prop: Prop, value: unknown, fallback: unknown): string {
    if (prop.toCss) value = prop.toCss(value, this.#host);
    const text = Number.isNaN(value) ? '' : String(value ?? '').trim();
    const { num, unit } = getValueObject(text);
    return isNaN(num) || unit ? text : text + (prop.unit ?? getValueObject(String(fallback)).unit);
  }
}
