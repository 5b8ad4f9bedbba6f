import { css } from 'lit';
import { createLayer } from '../core/kernel/layer.js';
import { adoptInto } from '../core/rendering/styles.js';
import { withRenderRoot } from '../shared/hydration.js';
import { drawnProp } from './drawn-prop.js';
import { StyleProps, type StylePropsApi } from './style-props.js';

// A rule rather than an inline style, so that `hidden` and the page's own rules can still hide the element.
const FLEX = [
  css`
    :host(:where([direction], [align], [justify], [gap]):where(:not([hidden]))) {
      display: flex;
    }
  `,
];

/** The layout of an element's children. */
export interface ElementsAlignerApi extends StylePropsApi {
  /** `flex-direction`. */
  direction?: string;
  /** `align-items`. */
  align?: string;
  /** `justify-content`. */
  justify?: string;
  /** `gap`. A bare number means pixels. */
  gap?: string | number;
}

/**
 * The attributes `direction`, `align`, `justify` and `gap`, which lay the children out. An element
 * with any of them is a flex container.
 *
 * @example
 * ```html
 * <button-row justify="end" gap="8"><button>Keep</button><button>Delete</button></button-row>
 * ```
 *
 * ```ts
 * import { Component, ElementsAligner, tag } from 'lamella';
 *
 * @tag('button-row')
 * export class ButtonRow extends Component.with(ElementsAligner) {}
 * ```
 */
export const ElementsAligner = createLayer<ElementsAlignerApi>(
  (Base) =>
    class extends Base {
      declare setElementProp: StylePropsApi['setElementProp'];

      static properties = {
        direction: drawnProp('layout', 'flex-direction', {
          selectOptions: ['row', 'column', 'row-reverse', 'column-reverse'],
        }),
        align: drawnProp('layout', 'align-items', {
          selectOptions: ['start', 'center', 'end', 'stretch', 'baseline'],
        }),
        justify: drawnProp('layout', 'justify-content', {
          selectOptions: ['start', 'center', 'end', 'space-between', 'space-around', 'space-evenly'],
        }),
        gap: drawnProp('layout', 'gap', { fieldType: 'Number', unit: 'px', min: 0 }),
      };

      override connectedCallback(): void {
        super.connectedCallback();
        withRenderRoot(this, () => {
          const shadow = (this.renderRoot as ShadowRoot | undefined)?.host === this;
          if (shadow) adoptInto(this.renderRoot as ShadowRoot, FLEX);
          else adoptInto(this.getRootNode() as Document, FLEX, this.localName);
        });
      }
    },
  { requires: [StyleProps] },
);
