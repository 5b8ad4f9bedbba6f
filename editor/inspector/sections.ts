import { html, nothing } from 'lamella';
import type { TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Field } from '../catalog/types.js';
import { toLabel } from '../catalog/words.js';
import { measureField } from '../commands/transform.js';
import type { ElementNode } from '../model/nodes.js';
import type { Session } from '../session.js';
import { bind } from './binding.js';
import { fieldRow } from './controls.js';
import { commandRows, idRow, stateRows, textRow } from './general.js';

/** Groups that are changed most often come first. The rest keep the order of their declaration. */
const FIRST_GROUPS = ['', 'text', 'position', 'size', 'background', 'layout'];

function section(title: string, rows: unknown[]): unknown {
  if (rows.length === 0) return nothing;
  return html`<fieldset>${title ? html`<legend>${toLabel(title)}</legend>` : nothing}${rows}</fieldset>`;
}

function fieldsOf(session: Session, node: ElementNode, area: Field['area']): Field[] {
  const kind = session.kind(node);
  const fields = kind.fields.filter((field) => field.fieldType !== 'hidden' && field.area === area);
  const rotate = measureField(kind, node, 'rotate');
  if (area !== 'style' || !kind.rotatable || !rotate.inline) return fields;
  return [
    ...fields,
    { ...rotate, label: 'Rotation', group: fields.find(({ name }) => name === 'left')?.group ?? 'position' },
  ];
}

function groups(session: Session, node: ElementNode, area: Field['area'], isTyping: boolean): unknown {
  const fields = fieldsOf(session, node, area);
  const names = new Set([...FIRST_GROUPS, ...fields.map(({ group = '' }) => group)]);
  // Keyed, so that a control keeps the focus when a field before it comes or goes.
  return repeat(names, String, (name) => {
    const members = fields.filter(({ group = '' }) => group === name);
    // Of all that a background or a text has, its colour is what people look for.
    members.sort((a, b) => Number(b.fieldType === 'ColorPicker') - Number(a.fieldType === 'ColorPicker'));
    return section(
      name,
      members.map((field) => fieldRow(bind(session, node, field), isTyping)),
    );
  });
}

/** The Settings tab: the element's text, id and own settings, and what it has to do with states. */
export function settingsTab(session: Session, node: ElementNode, isTyping: boolean): TemplateResult {
  return html`
    ${section('', [textRow(session, node, isTyping), idRow(session, node, isTyping)])}
    ${groups(session, node, 'settings', isTyping)} ${section('When pressed', commandRows(session, node))}
    ${section('State', stateRows(session, node, isTyping))}
  `;
}

/** The Style tab. */
export function styleTab(session: Session, node: ElementNode, isTyping: boolean): unknown {
  if (fieldsOf(session, node, 'style').length === 0)
    return html`<p class="note">This element has no styles to change.</p>`;
  return groups(session, node, 'style', isTyping);
}
