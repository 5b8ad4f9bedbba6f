import { html } from 'lamella';
import type { TemplateResult } from 'lit';
import { travel } from '../commands/keys.js';
import type { EditorState } from '../model/reducer.js';
import type { Session } from '../session.js';
import { iconButton } from '../ui/icons.js';
import { shortcuts } from './shortcuts.js';

const ZOOMS = [0.5, 0.75, 1, 1.5, 2];

/** Whether there is a step to undo, finished or not. */
export function canUndo({ past, page, committed }: EditorState): boolean {
  return past.length > 0 || page !== committed;
}

/** The bar above the canvas, with a slot at each end for the host page. */
export function toolbar(session: Session): TemplateResult {
  const onZoom = ({ target }: { target: HTMLSelectElement }): void =>
    session.show({ zoom: Number(target.value) || undefined });
  return html`
    <div class="bar">
      <slot name="start"></slot>
      <div class="tools">
        ${iconButton('undo', 'Undo', () => travel(session, 'undo'), canUndo(session.state))}
        ${iconButton('redo', 'Redo', () => travel(session, 'redo'), session.state.future.length > 0)}
        <select aria-label="Zoom" @change=${onZoom}>
          <option value="">Fit</option>
          ${ZOOMS.map((zoom) => html`<option value=${zoom}>${zoom * 100}%</option>`)}
        </select>
        ${shortcuts()}
      </div>
      <slot name="end"></slot>
    </div>
  `;
}
