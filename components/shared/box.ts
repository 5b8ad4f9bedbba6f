import { BackgroundImageArea, Component, css, ElementsAligner, prop } from 'lamella';
import type { CSSResultGroup } from 'lit';

const length = { fieldType: 'Number', unit: 'px', draw: true } as const;

/** What `lm-group` and `lm-state-container` share: a box that attributes place, size, colour and lay out. */
export class Box extends Component.with(ElementsAligner, BackgroundImageArea) {
  /** The box's styles. A subclass lists them before its own. */
  static styles: CSSResultGroup = css`
    :host {
      display: block;
      box-sizing: border-box;
    }
    :host(:is([top], [left])) {
      position: absolute;
    }

    :host([hidden]) {
      display: none !important;
    }
  `;

  /** The distance from the top of the enclosing positioned box. It takes the element out of the flow. */
  @prop({ ...length, propertyGroup: 'position', cssProperty: 'top' }) accessor top: string | undefined;

  /** The distance from the left of the enclosing positioned box. It takes the element out of the flow. */
  @prop({ ...length, propertyGroup: 'position', cssProperty: 'left' }) accessor left: string | undefined;

  /** The width, borders included. */
  @prop({ ...length, propertyGroup: 'size', min: 0, cssProperty: 'width' }) accessor width:
    string | undefined;

  /** The height, borders included. */
  @prop({ ...length, propertyGroup: 'size', min: 0, cssProperty: 'height' }) accessor height:
    string | undefined;

  /** The space between the border and the children. */
  @prop({ ...length, propertyGroup: 'size', min: 0, cssProperty: 'padding' }) accessor padding:
    string | undefined;

  /** The colour behind the children. */
  @prop({
    fieldType: 'ColorPicker',
    propertyGroup: 'background',
    cssProperty: 'background-color',
    draw: true,
  })
  accessor backgroundColor: string | undefined;
}
