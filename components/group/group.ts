import { css, html } from 'lamella';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { Box } from '../shared/box.js';

/**
 * A box that attributes place, size, colour, border and lay out.
 *
 * @example
 * ```html
 * <lm-group direction="row" gap="12" padding="16" border-width="1" border-radius="8">…</lm-group>
 * ```
 *
 * @tagname lm-group
 * @slot - The children.
 */
export class Group extends Box {
  /** Its styles. A subclass lists them before its own. */
  static styles: CSSResultGroup = [
    Box.styles,
    css`
      :host {
        position: relative;
      }
    `,
  ];
  /** What it tells editors about itself, as `ElementOptions`. */
  static options = {
    componentUIName: 'Group',
    componentCategory: 'Layout',
    componentDescription: 'A box that holds and aligns other elements.',
    nestedComponents: ['*'],
    sortable: true,
  };

  protected render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
