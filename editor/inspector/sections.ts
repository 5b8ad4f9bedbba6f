import { html, nothing } from 'lamella';
import type { TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Field } from '../catalog/types.js';
import { toLabel } from '../catalog/words.js';
import { setFree } from '../commands/free.js';
import { measureField } from '../commands/transform.js';
import type { ElementNode } from '../model/nodes.js';
import type { Session } from '../session.js';
import { bind, type Binding, type Owner } from './binding.js';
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

/** Whether one control can serve both fields. */
function isAlike(a: Field, b: Field): boolean {
  const choices = (field: Field): string => String(field.choices?.map(({ value }) => value));
  const isSameSort = a.fieldType === b.fieldType && !a.numeric === !b.numeric && a.assetType === b.assetType;
  return a.name === b.name && isSameSort && choices(a) === choices(b);
}

/** The binding for Placement, with which Free leaves each element where it is. */
function keepingPlaces(session: Session, nodes: readonly ElementNode[], binding: Binding): Binding {
  return {
    ...binding,
    set: (value) => (value === 'absolute' ? setFree(session, nodes) : binding.set(value)),
  };
}

/** The fields that all the elements have, each within the limits of all. */
function sharedFields(session: Session, nodes: readonly ElementNode[], area: Field['area']): Binding[] {
  const lists = nodes.map((node) => ({ node, fields: fieldsOf(session, node, area) }));
  return (lists[0]?.fields ?? []).flatMap((field) => {
    const owners = lists.flatMap(({ node, fields }): Owner[] => {
      const own = fields.find((each) => isAlike(each, field));
      return own ? [{ node, field: own }] : [];
    });
    if (owners.length < nodes.length) return [];
    const limits = (name: 'min' | 'max'): number[] =>
      owners.flatMap((owner) => owner.field[name] ?? []).sort((a, b) => a - b);
    const fallback = owners.every((owner) => owner.field.fallback === field.fallback)
      ? field.fallback
      : undefined;
    const shared = { ...field, fallback, min: limits('min').at(-1), max: limits('max')[0] };
    const binding = bind(session, shared, owners);
    const isPlacement = field.inline && field.name === 'position';
    return isPlacement ? keepingPlaces(session, nodes, binding) : binding;
  });
}

function groups(bindings: readonly Binding[], isTyping: boolean): unknown {
  const groupOf = ({ field }: Binding): string => field.group ?? '';
  const isColor = ({ field }: Binding): number => Number(field.fieldType === 'ColorPicker');
  // Keyed, so that a control keeps the focus when a field before it comes or goes.
  return repeat(new Set([...FIRST_GROUPS, ...bindings.map(groupOf)]), String, (name) => {
    // Of all that a background or a text has, its colour is what people look for.
    const members = bindings.filter((each) => groupOf(each) === name).sort((a, b) => isColor(b) - isColor(a));
    return section(
      name,
      members.map((binding) => fieldRow(binding, isTyping)),
    );
  });
}

const note = (text: string): TemplateResult => html`<p class="note">${text}</p>`;

/** The Settings tab: the elements' own settings and what they have to do with states. One alone has its text and id. */
export function settingsTab(
  session: Session,
  nodes: readonly ElementNode[],
  isTyping: boolean,
): TemplateResult {
  const only = nodes.length === 1 ? nodes[0] : undefined;
  const [bindings, states] = [sharedFields(session, nodes, 'settings'), stateRows(session, nodes, isTyping)];
  if (!only && bindings.length + states.length === 0) return note('These elements share no settings.');
  return html`
    ${only && section('', [textRow(session, only, isTyping), idRow(session, only, isTyping)])}
    ${groups(bindings, isTyping)} ${only && section('When pressed', commandRows(session, only))}
    ${section('State', states)}
  `;
}

/** The Style tab. */
export function styleTab(session: Session, nodes: readonly ElementNode[], isTyping: boolean): unknown {
  const bindings = sharedFields(session, nodes, 'style');
  if (bindings.length > 0) return groups(bindings, isTyping);
  return note(nodes.length > 1 ? 'These elements share no styles.' : 'This element has no styles to change.');
}
