import { reportBadValue } from '../shared/messages.js';
import { tableOf } from '../core/kernel/blueprint.js';
import { BLUEPRINT, type Host } from '../core/kernel/host.js';
import { Props } from '../core/props/feature.js';
import { stateFor, valueOf } from '../core/props/prop-state.js';
import type { Prop } from '../core/props/types.js';
import { getValueObject, isCssValue } from './css-value.js';
import { writeStyle } from '../shared/own-style.js';

/** Whether the prop's value is a CSS variable on the host. */
export function isStyleProp({ fieldType, propertyArea = 'style' }: Prop): boolean {
  return !!fieldType && propertyArea === 'style';
}

/** What style props have put in one element's inline style. */
export class InlineStyle {
  readonly #host: Host;
  /** Each prop's CSS as last seen, good or bad. */
  readonly #seen = new Map<Prop, string>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** Writes the props that have changed. It goes in order, because a border's style depends on its width. */
  update(): void {
    const host = this.#host;
    for (const prop of tableOf(host[BLUEPRINT], Props).values()) {
      if (!isStyleProp(prop)) continue;
      const { attributeName, cssProperty } = prop;
      const state = stateFor(host, prop);
      prop.readAttribute?.(host, state);
      const value = valueOf(host, state);
      const { defaultValue } = state;
      let css = this.#toCss(prop, value, defaultValue);
      if (css === (this.#seen.get(prop) ?? '')) continue;
      this.#seen.set(prop, css);
      if (css && !isCssValue(css, cssProperty)) {
        reportBadValue(host, attributeName, value, `one CSS ${cssProperty ?? 'value'}`);
        css = this.#toCss(prop, defaultValue, defaultValue);
      }
      // A clone draws its styles again from its attributes. A value that is in no attribute is listed, for the clone to remove.
      const isInAttribute = prop.reflect !== false && prop.attribute !== false;
      const before = isInAttribute ? undefined : '';
      writeStyle(host, `--${attributeName}`, css, before);
      if (prop.draw && cssProperty) writeStyle(host, cssProperty, css, before);
    }
  }

  #toCss(prop: Prop, value: unknown, defaultValue: unknown): string {
    if (prop.toCss) value = prop.toCss(value, this.#host);
    const text = Number.isNaN(value) ? '' : String(value ?? '').trim();
    const { num, unit } = getValueObject(text);
    const isBareNumber = !isNaN(num) && !unit;
    if (!isBareNumber) return text;
    return text + (prop.unit ?? getValueObject(String(defaultValue)).unit);
  }
}
