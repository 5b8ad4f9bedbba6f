import { Component, css, html, nothing, prop } from 'lamella';
import type { CSSResultGroup, TemplateResult } from 'lit';

const markers = [
  'disc',
  'circle',
  'square',
  'decimal',
  'lower-alpha',
  'upper-alpha',
  'lower-roman',
  'upper-roman',
  'none',
];
const length = { fieldType: 'Number', propertyGroup: 'spacing', min: 0, unit: 'px' } as const;

/**
 * A bulleted or numbered list of its `<li>` children.
 *
 * @example
 * ```html
 * <lm-list ordered marker="upper-roman" item-spacing="12"><li>Mix</li><li>Bake</li></lm-list>
 * ```
 *
 * @tagname lm-list
 * @slot - The `<li>` items.
 * @csspart list - The `<ul>` or `<ol>`.
 * @cssprop [--marker-color=currentColor] - The colour of the markers, for lists without the attribute.
 */
export class List extends Component {
  /** Its styles. A subclass lists them before its own. */
  static styles: CSSResultGroup = css`
    :host {
      display: block;
      box-sizing: border-box;
      list-style-type: disc;
      row-gap: 0.4em;
    }
    :host([ordered]) {
      list-style-type: decimal;
    }
    :host([hidden]) {
      display: none;
    }
    [part='list'] {
      display: flex;
      flex-direction: column;
      row-gap: inherit;
      margin: 0;
      padding: 0;
      padding-inline-start: 1.6em;
      list-style-type: inherit;
    }
    :host([marker='none']) [part='list'] {
      padding-inline-start: 0;
    }
    :host([indent]) [part='list'] {
      padding-inline-start: var(--indent, 1.6em);
    }
    ::slotted(li)::marker {
      color: var(--marker-color, currentColor);
    }
  `;
  /** What it tells editors about itself, as `ElementOptions`. */
  static options = {
    componentUIName: 'List',
    componentCategory: 'Text',
    componentDescription: 'A bulleted or numbered list.',
    isTextEdit: true,
    nestedComponents: ['li'],
    defaultTemplate: '<li>First item</li><li>Second item</li>',
    sortable: true,
  };

  /** Numbers the items. */
  @prop({ fieldType: 'Boolean', propertyArea: 'settings' }) accessor ordered = false;

  /** The number of the first item of an ordered list. */
  @prop({ fieldType: 'Number', propertyArea: 'settings', step: 1 }) accessor start = 1;

  /** Any CSS `list-style-type`, a quoted string included. */
  @prop({
    fieldType: 'Select',
    propertyGroup: 'marker',
    selectOptions: markers,
    cssProperty: 'list-style-type',
    draw: true,
  })
  accessor marker: string | undefined;

  /** The colour of the markers. */
  @prop({ fieldType: 'ColorPicker', propertyGroup: 'marker', cssProperty: 'color' })
  accessor markerColor: string | undefined;

  /** The space between items. */
  @prop({ ...length, cssProperty: 'row-gap', draw: true }) accessor itemSpacing: string | undefined;

  /** The room for the markers, before the items' text. */
  @prop({ ...length, cssProperty: 'padding-inline-start' }) accessor indent: string | undefined;

  protected render(): TemplateResult {
    // Safari stops announcing a list that has no markers unless the role is spelt out.
    const role = this.marker === 'none' ? 'list' : nothing;
    return this.ordered
      ? html`<ol part="list" role=${role} start=${this.start}>
          <slot></slot>
        </ol>`
      : html`<ul part="list" role=${role}>
          <slot></slot>
        </ul>`;
  }
}
