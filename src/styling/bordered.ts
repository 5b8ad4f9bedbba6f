import { createLayer } from '../core/kernel/layer.js';
import { getValueObject } from './css-value.js';
import { drawnProp } from './drawn-prop.js';
import { StyleProps, type StylePropsApi } from './style-props.js';

/** A border on the host. A bare number means pixels. */
export interface BorderedApi extends StylePropsApi {
  /** `border-width`. A bare number means pixels. */
  borderWidth?: string | number;
  /** `solid` when there is a width and no style. */
  borderStyle?: string;
  /** `border-color`. */
  borderColor?: string;
  /** `border-radius`. A bare number means pixels. */
  borderRadius?: string | number;
  /** `px`, or the size of two borders if that is more: a box is never smaller than its borders. */
  getSizeByBorder(px: number | string): number;
}

/**
 * The attributes `border-width`, `border-style`, `border-color` and `border-radius`, which draw a
 * border on the host. It is part of `Component`, and works on a bare `LitElement` too.
 *
 * @example
 * ```html
 * <framed-note border-width="2" border-color="teal">Note</framed-note>
 * ```
 *
 * ```ts
 * import { Bordered, CoreComponent, tag } from 'lamella';
 *
 * @tag('framed-note')
 * export class FramedNote extends CoreComponent.with(Bordered) {}
 * ```
 */
export const Bordered = createLayer<BorderedApi>(
  (Base) =>
    class extends Base {
      declare borderWidth?: string | number;
      declare setElementProp: StylePropsApi['setElementProp'];

      static properties = {
        borderWidth: drawnProp('border', 'border-width', { fieldType: 'Number', unit: 'px', min: 0 }),
        borderStyle: drawnProp('border', 'border-style', {
          selectOptions: ['none', 'solid', 'dashed', 'dotted', 'double'],
          toCss: (style, host) =>
            (style as string) || (host.style.getPropertyValue('--border-width') && 'solid'),
        }),
        borderColor: drawnProp('border', 'border-color', { fieldType: 'ColorPicker' }),
        borderRadius: drawnProp('border', 'border-radius', { fieldType: 'Number', unit: 'px', min: 0 }),
      };

      getSizeByBorder(px: number | string): number {
        const { num, unit } = getValueObject(this.borderWidth ?? '');
        // The browser knows other units and uneven borders, but only once they are drawn.
        const { borderLeftWidth, borderRightWidth } = getComputedStyle(this);
        const isInPixels = num >= 0 && (unit === '' || unit === 'px');
        const borders = isInPixels ? 2 * num : parseFloat(borderLeftWidth) + parseFloat(borderRightWidth);
        return Math.max(parseFloat(px as string) || 0, borders || 0);
      }
    },
  { requires: [StyleProps] },
);
