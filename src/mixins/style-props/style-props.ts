import type { PropertyValues } from 'lit';
import { propSet, type Host } from '../../core/hooks.js';
import { createLayer } from '../../core/layer.js';
import { Props } from '../../core/props/layer.js';
import { reportBadValue } from '../../shared/messages.js';
import { obtain } from '../../shared/obtain.js';
import { isCssValue } from './css-value.js';
import { InlineStyle, isStyleProp } from './inline-style.js';

/** Props as CSS variables on the host. */
export interface StylePropsApi {
  /** Sets the CSS variable `--<name>` on the host, or with `null` removes it. */
  setElementProp(name: string, value: string | number | null | undefined): void;
}

const styles = new WeakMap<Host, InlineStyle>();

function styleOf(host: Host): InlineStyle {
  return obtain(styles, host, () => new InlineStyle(host));
}

/**
 * Writes each prop that has a `fieldType` in the style area to the CSS variable `--<attribute>` on
 * the host. It is part of `Component`.
 */
export const StyleProps = createLayer<StylePropsApi>(
  (Base) =>
    class extends Base {
      static override get observedAttributes(): string[] {
        return [...super.observedAttributes, 'style'];
      }

      setElementProp(name: string, value: string | number | null | undefined): void {
        const variable = `--${name.replace(/^--/, '')}`;
        const css = String(value ?? '');
        if (!css || isCssValue(css)) styleOf(this).write(variable, css);
        else reportBadValue(this, variable, css, 'one CSS value', 'It was not set.');
      }

      override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
        super.attributeChangedCallback(name, old, text);
        if (name === 'style') styles.get(this)?.restore();
      }

      protected override update(changed: PropertyValues): void {
        let slot = this[propSet].first;
        while (slot && !isStyleProp(slot.prop)) slot = slot.next;
        if (slot) styleOf(this).update();
        super.update(changed);
      }
    },
  { requires: [Props] },
);
