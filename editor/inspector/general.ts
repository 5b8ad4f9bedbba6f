import { html, nothing } from 'lamella';
import type { TemplateResult } from 'lit';
import { kindOf } from '../catalog/catalog.js';
import { setting } from '../catalog/plain-fields.js';
import type { Field } from '../catalog/types.js';
import { stateOf } from '../frame/states.js';
import { freeId, idsIn, referenceChanges } from '../model/copies.js';
import { type ElementNode, elementsIn, hasTag } from '../model/nodes.js';
import { retitling, titleOf } from '../model/title.js';
import { groupOf, membersOf, pointersTo } from '../model/wiring.js';
import type { Session } from '../session.js';
import { toCells, toNodes } from '../text/cells.js';
import { hasEditableText } from '../text/editable.js';
import { bind, type Binding, fits } from './binding.js';
import { fieldRow, row, select } from './controls.js';
import { type ControlEvent, typed } from './typed.js';

const COMMANDS = [
  { value: '--enter', label: 'Open' },
  { value: '--exit', label: 'Close' },
  { value: '--toggle', label: 'Toggle' },
];

const OPEN_AT_START = setting('entered', 'Open at start', { fieldType: 'Boolean' });
const STATE_GROUP = setting('state-group', 'State group');

/** The text of an element that holds nothing else. Text with markup in it is edited on the canvas. */
export function textRow(session: Session, node: ElementNode, isTyping: boolean): unknown {
  const isPlain = node.children.every((child) => child.kind === 'text' || hasTag(child, 'br'));
  if (!isPlain || !hasEditableText(session, node)) return nothing;
  // Line breaks of the source are spaces on the page, except in preformatted text.
  const shown = (data: string): string => (node.tag === 'pre' ? data : data.replace(/[ \t\n]+/g, ' '));
  const text = node.children
    .map((child) => (child.kind === 'text' ? shown(child.data) : '\n'))
    .join('')
    .trim();
  const onInput = ({ target }: ControlEvent): void => {
    if (fits(session, target.value, [text])) {
      session.draft({ kind: 'children', id: node.id, children: toNodes(toCells(target.value)) });
    }
  };
  return row(
    'text',
    'Text',
    html`<textarea id="text" rows="3" .value=${typed(text, isTyping)} @input=${onInput}></textarea>`,
  );
}

/** The element's id. Buttons and links that point to it follow a change. */
export function idRow(session: Session, node: ElementNode, isTyping: boolean): TemplateResult {
  const old = node.attributes.get('id') ?? '';
  function onChange({ target }: ControlEvent): void {
    const id = target.value.trim();
    const { root } = session.state.page;
    if (id !== old && idsIn(root).has(id)) {
      return session.refuse(`Another element already has the ID “${id}”.`);
    }
    if (!id && pointersTo(root, [node]).length > 0) {
      return session.refuse(`A button or a link leads to “${old}”, so the element needs an ID.`);
    }
    for (const each of old && id ? elementsIn(root) : []) {
      const changes = referenceChanges(each, new Map([[old, id]]));
      if (Object.keys(changes).length > 0) session.draft({ kind: 'attributes', id: each.id, changes });
    }
    session.draft({ kind: 'attributes', id: node.id, changes: { id: id || null } });
    session.commit();
  }
  return row(
    'id',
    'ID',
    html`<input
      id="id"
      autocomplete="off"
      spellcheck="false"
      .value=${typed(old, isTyping)}
      @change=${onChange}
    />`,
  );
}

/** The page's title, which a browser shows in its tab. */
export function titleRow(session: Session, isTyping: boolean): TemplateResult {
  const title = titleOf(session.state.page);
  function onInput({ target }: ControlEvent): void {
    const edit = retitling(session.state.page, target.value.trim());
    if (edit && fits(session, target.value, [title])) session.draft(edit);
  }
  return row(
    'title',
    'Title',
    html`<input id="title" autocomplete="off" .value=${typed(title, isTyping)} @input=${onInput} />`,
  );
}

/** How a state starts, and which others it excludes. */
export function stateRows(
  session: Session,
  nodes: readonly ElementNode[],
  isTyping: boolean,
): TemplateResult[] {
  if (!nodes.every((node) => stateOf(session, node))) return [];
  const bindAll = (field: Field): Binding =>
    bind(
      session,
      field,
      nodes.map((node) => ({ node, field })),
    );
  const start = bindAll(OPEN_AT_START);
  function setStart(value: string | null): void {
    // A group starts with one state, so the one that it had gives way.
    const rivals = value === null ? [] : nodes.flatMap((node) => membersOf(session.body, groupOf(node)));
    for (const { id } of rivals) session.draft({ kind: 'attributes', id, changes: { entered: null } });
    start.set(value);
  }
  return [{ ...start, set: setStart }, bindAll(STATE_GROUP)].map((binding) => fieldRow(binding, isTyping));
}

/** Which state a button acts on, and how. A state gets an id when a button first needs one. */
export function commandRows(session: Session, button: ElementNode): TemplateResult[] {
  if (!hasTag(button, 'button')) return [];
  const states = elementsIn(session.body).filter((node) => stateOf(session, node));
  const keyOf = (node: ElementNode): string => node.attributes.get('id') || ` ${node.id}`;
  const choices = states.map((node) => {
    const [name, id] = [kindOf(node.tag).name, node.attributes.get('id')];
    const count = states.filter(({ tag }) => tag === node.tag).indexOf(node) + 1;
    return { value: keyOf(node), label: id ? `${name} #${id}` : `${name} ${count}` };
  });
  const [target = '', command = ''] = [button.attributes.get('commandfor'), button.attributes.get('command')];

  function onTarget(key: string): void {
    const state = states.find((node) => keyOf(node) === key);
    const stem = state && kindOf(state.tag).name.toLowerCase().replace(/\s+/g, '-');
    const id =
      state && stem ? state.attributes.get('id') || freeId(stem, idsIn(session.state.page.root)) : key;
    if (state) session.draft({ kind: 'attributes', id: state.id, changes: { id } });
    const usual = state?.tag === 'lm-menu' ? '--toggle' : '--enter';
    const changes = { commandfor: id || null, command: id ? command || usual : null };
    session.draft({ kind: 'attributes', id: button.id, changes });
    session.commit();
  }

  const onCommand = (value: string): void =>
    session.edit({ kind: 'attributes', id: button.id, changes: { command: value } });
  return [
    row('target', 'Target', select('target', [{ value: '', label: 'None' }, ...choices], target, onTarget)),
    ...(target ? [row('command', 'Action', select('command', COMMANDS, command, onCommand))] : []),
  ];
}
