import { tableOf } from '../core/kernel/blueprint.js';
import { declare } from '../core/kernel/classes.js';
import type { Feature, Host } from '../core/kernel/host.js';
import { createLayer } from '../core/kernel/layer.js';
import { Options } from '../core/options/layer.js';
import { PropsLayer } from '../core/props/layer.js';
import { FIRST_PROP, type PropHost } from '../core/props/prop-state.js';
import { Lifecycle } from '../core/set-up/layer.js';
import { reportBadValue } from '../shared/messages.js';
import { obtain } from '../shared/obtain.js';
import { isCssValue } from './css-value.js';
import { InlineStyle, isStyleProp } from './inline-style.js';
import { keepStyle, writeStyle, WRITTEN } from '../shared/own-style.js';

/** Props as CSS variables on the host. */
export interface StylePropsApi {
  /** Sets the CSS variable `--<name>` on the host, or with `null` removes it. */
  setElementProp(name: string, value: string | number | null | undefined): void;
}

const styles = new WeakMap<Host, InlineStyle>();

function usesStyleProp(host: PropHost): boolean {
  for (let state = host[FIRST_PROP]; state; state = state.next) {
    if (isStyleProp(state.prop)) return true;
  }
  return false;
}

/** Draws before each render, once some style prop is in use. */
const Drawing: Feature<never> = () => ({
  update(host: PropHost): void {
    if (usesStyleProp(host)) obtain(styles, host, () => new InlineStyle(host)).update();
  },
});

/**
 * Writes each prop that has a `fieldType` in the style area to the CSS variable `--<attribute>` on
 * the host. It is part of `Component`.
 *
 * @example
 * ```ts
 * import { CoreComponent, css, prop, StyleProps, tag } from 'lamella';
 *
 * @tag('color-text')
 * export class ColorText extends CoreComponent.with(StyleProps) {
 *   static styles = css`
 *     :host {
 *       color: var(--tint);
 *     }
 *   `;
 *
 *   @prop({ fieldType: 'ColorPicker' }) tint = 'teal';
 * }
 * ```
 */
export const StyleProps = createLayer<StylePropsApi>(
  (Base) => {
    class Layer extends Base {
      static override get observedAttributes(): string[] {
        return [...super.observedAttributes, 'style', WRITTEN];
      }

      setElementProp(name: string, value: string | number | null | undefined): void {
        const variable = `--${name.replace(/^--/, '')}`;
        const css = String(value ?? '');
        if (!css || isCssValue(css)) writeStyle(this, variable, css, '');
        else reportBadValue(this, variable, css, 'one CSS value', 'It was not set.');
      }

      override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
        super.attributeChangedCallback(name, old, text);
        keepStyle(this, name, text);
      }
    }
    declare(Layer.prototype, (blueprint) => tableOf(blueprint, Drawing));
    return Layer;
  },
  { requires: [Options, Lifecycle, PropsLayer] },
);
