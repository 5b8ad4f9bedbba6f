import type { PropertyValues } from 'lit';
import type { Description } from '../../core/description.js';
import { defaultOf, description } from '../../core/hooks.js';
import { createLayer } from '../../core/layer.js';
import { Props } from '../../core/props/layer.js';
import type { Prop } from '../../core/props/types.js';
import { reportBadValue } from '../../shared/messages.js';
import { getValueObject, isCssValue } from './css-value.js';

/** Props as CSS variables on the host. */
export interface StylePropsApi {
  /** Sets the CSS variable `--<name>` on the host, or with `null` removes it. */
  setElementProp(name: string, value: string | number | null | undefined): void;
}

/** Whether the prop's value is a CSS variable on the host. */
export function isStyleProp({ fieldType, propertyArea = 'style' }: Prop): boolean {
  return !!fieldType && propertyArea === 'style';
}

function stylePropsOf({ cache, props }: Description): Prop[] {
  return (cache.styleProps ??= [...props.values()].filter(isStyleProp));
}

/** A value as CSS, or `undefined` for none. */
function cssOf(host: HTMLElement, prop: Prop, value: unknown, fallback: unknown): string | undefined {
  if (prop.toCss) value = prop.toCss(value, host);
  const text = Number.isNaN(value) ? '' : String(value ?? '').trim();
  const { num, unit } = getValueObject(text);
  if (isNaN(num) || unit) return text || undefined;
  return text + (prop.unit ?? getValueObject(String(fallback)).unit);
}

/**
 * Writes each prop that has a `fieldType` in the style area to the CSS variable `--<attribute>` on
 * the host. It is part of `Component`.
 */
export const StyleProps = createLayer<StylePropsApi>(
  (Base) =>
    class extends Base {
      /** What this layer has put in the inline style. */
      #written?: Map<string, string>;
      #writing = false;
      /** The bad value last reported for each prop. */
      #refused?: Map<Prop, string>;

      static override get observedAttributes(): string[] {
        return [...super.observedAttributes, 'style'];
      }

      setElementProp(name: string, value: string | number | null | undefined): void {
        const variable = `--${name.replace(/^--/, '')}`;
        const css = String(value ?? '');
        if (!css || isCssValue(css)) this.#write(variable, css);
        else reportBadValue(this, variable, css, 'one CSS value', 'It was not set.');
      }

      override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
        super.attributeChangedCallback(name, old, text);
        // A morph or a `style` binding rewrites the attribute without knowing what was added to it.
        if (name === 'style' && !this.#writing) {
          this.#written?.forEach(
            (css, property) => this.style.getPropertyValue(property) || this.#write(property, css),
          );
        }
      }

      protected override update(changed: PropertyValues): void {
        const props = stylePropsOf(this[description]);
        if (!this.hasUpdated || props.some((prop) => changed.has(prop.name))) {
          for (const prop of props) this.#apply(prop);
        }
        super.update(changed);
      }

      #apply(prop: Prop): void {
        const { name, attributeName, cssProperty } = prop;
        const value: unknown = this[name as never];
        if (value === undefined && !this.#written) return;
        const fallback = this[defaultOf](name);
        let css = cssOf(this, prop, value, fallback);
        if (css && !isCssValue(css, cssProperty)) {
          if (this.#refused?.get(prop) !== css)
            reportBadValue(this, attributeName, value, `one CSS ${cssProperty ?? 'value'}`);
          (this.#refused ??= new Map()).set(prop, css);
          css = cssOf(this, prop, fallback, fallback);
        } else this.#refused?.delete(prop);
        this.#write(`--${attributeName}`, css);
        if (prop.draw && cssProperty) this.#write(cssProperty, css);
      }

      #write(property: string, css?: string): void {
        if (css) (this.#written ??= new Map()).set(property, css);
        else if (!this.#written?.delete(property)) return;
        this.#writing = true;
        this.style.setProperty(property, css ?? '');
        this.#writing = false;
      }
    },
  { requires: [Props] },
);
