import { html } from 'lamella';
import type { TemplateResult } from 'lit';
import { icon } from '../ui/icons.js';

const SHORTCUTS = [
  ['Page Down, Page Up', 'Select the next or previous element; with Shift, add it'],
  ['Ctrl or ⌘ + A', 'Select all the siblings'],
  ['Ctrl or ⌘ + arrows, Space', 'In Layers, go to a row and add it'],
  ['Enter', 'Edit the text, or select what is inside'],
  ['Enter, Shift + Enter', 'While typing: finish or make a list item; break the line'],
  ['Ctrl or ⌘ + B, I, K', 'While typing: bold, italic, link'],
  ['Escape', 'Select the parent, or cancel a drag'],
  ['Arrows', 'Move or reorder; with Shift, by 10'],
  ['Alt + arrows', 'Resize; in Layers, reorder and nest'],
  ['Ctrl or ⌘ + arrows', 'Move to the next guide; with Alt, resize to it'],
  ['Ctrl or ⌘ while dragging', 'Do not snap'],
  ['R, Shift + R', 'Rotate'],
  ['Delete', 'Delete'],
  ['Ctrl or ⌘ + D', 'Duplicate'],
  ['Ctrl or ⌘ + G', 'Group; with Shift, ungroup'],
  ['Ctrl or ⌘ + X, C, V', 'Cut, copy, paste'],
  ['Ctrl or ⌘ + Z', 'Undo; with Shift, redo'],
];

/** A button and the list of keys that it opens. */
export function shortcuts(): TemplateResult {
  return html`
    <button class="icon" popovertarget="keys" aria-label="Keyboard shortcuts" title="Keyboard shortcuts">
      ${icon('keyboard')}
    </button>
    <div id="keys" popover>
      <h2>Keyboard shortcuts</h2>
      <dl class="keys">
        ${SHORTCUTS.map(
          ([keys, effect]) =>
            html`<dt><kbd>${keys}</kbd></dt>
              <dd>${effect}</dd>`,
        )}
      </dl>
    </div>
  `;
}
