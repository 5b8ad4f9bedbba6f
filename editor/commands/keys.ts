import type { Point } from '../canvas/geometry.js';
import { readField } from '../catalog/values.js';
import type { Session } from '../session.js';
import { childrenOf, copy, duplicate, family, paste, remove, reorder } from './arrange.js';
import { ROTATION_STEP } from './gestures.js';
import { measureField, Transform } from './transform.js';

/** What a key does. */
export type Command = (session: Session) => unknown;

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Undoes or redoes a step. */
export function travel(session: Session, type: 'undo' | 'redo'): void {
  session.stopEditing();
  const { page } = session.state;
  session.store.dispatch({ type });
  session.announce(
    page === session.state.page ? `Nothing to ${type}.` : type === 'undo' ? 'Undone.' : 'Redone.',
  );
}

/** The key's Latin letter, also on a Cyrillic or Greek keyboard. */
function letterOf({ key, code }: KeyboardEvent): string {
  return (/^[^\0-~]$/.test(key) ? code.replace('Key', '') : key).toLowerCase();
}

/** The undo or redo that a key asks for, anywhere in the editor. */
export function historyCommand(event: KeyboardEvent): Command | undefined {
  const letter = letterOf(event);
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (letter !== 'z' && letter !== 'y'))
    return undefined;
  return (session) => travel(session, letter === 'y' || event.shiftKey ? 'redo' : 'undo');
}

/** What a key does to the selection, on the canvas and in the layers. */
export function selectionCommand(event: KeyboardEvent): Command | undefined {
  if (event.key === 'Delete' || event.key === 'Backspace') return remove;
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return undefined;
  const cut: Command = (session) => [copy(session), remove(session)];
  const commands: Record<string, Command> = { d: duplicate, c: copy, x: cut, v: paste };
  return commands[letterOf(event)];
}

function transformBy(session: Session, change: (transform: Transform) => void): void {
  const transform = Transform.ofSelection(session);
  const before = session.selected;
  if (!transform || !before) return;
  change(transform);
  const after = session.selected ?? before;
  const changed = (['left', 'top', 'width', 'height', 'rotate'] as const)
    .map((name) => measureField(transform.kind, after, name))
    .filter((field) => readField(after, field) !== readField(before, field));
  if (changed.length > 0)
    session.announce(changed.map((field) => `${field.label} ${readField(after, field)}`).join(', '));
}

function arrow(session: Session, { x, y }: Point, { shiftKey, altKey }: KeyboardEvent): void {
  const by = shiftKey ? { x: x * 10, y: y * 10 } : { x, y };
  transformBy(session, (transform) => {
    const { name, handles, axes } = transform.kind;
    if (altKey) {
      const handle = (x ? ['e', 'w'] : ['s', 'n']).find((edge) => handles.includes(edge));
      if (!handle) return session.refuse(`The ${x ? 'width' : 'height'} of ${name} cannot be changed.`);
      return transform.grow(handle, handle === 'e' || handle === 's' ? by : { x: -by.x, y: -by.y });
    }
    if (!axes) return reorder(session, x + y);
    if (axes.includes(x ? 'x' : 'y')) transform.move(by, x ? 'x' : 'y');
    else session.refuse(`${name} moves only ${x ? 'up and down' : 'sideways'}.`);
  });
}

function rotate(session: Session, by: number): void {
  transformBy(session, (transform) => {
    if (transform.kind.rotatable) transform.rotate(transform.start.rotate + by);
    else session.refuse(`${transform.kind.name} cannot be rotated.`);
  });
}

function step(session: Session, to: 'previous' | 'next'): void {
  const around = family(session);
  session.select(around[to] ?? childrenOf(around.parent ?? session.body).at(to === 'next' ? 0 : -1));
}

/** What a key does on the canvas. Moves are drafts, which the release of the key commits. */
export function canvasCommand(event: KeyboardEvent): Command | undefined {
  if (event.ctrlKey || event.metaKey) return selectionCommand(event);
  const direction = ARROWS[event.key];
  if (direction)
    return (session) => (session.selected ? arrow(session, direction, event) : step(session, 'next'));
  if (letterOf(event) === 'r')
    return (session) => rotate(session, event.shiftKey ? -ROTATION_STEP : ROTATION_STEP);
  if (event.key === 'PageDown') return (session) => step(session, 'next');
  if (event.key === 'PageUp') return (session) => step(session, 'previous');
  if (event.key === 'Escape') return (session) => session.select(family(session).parent);
  return selectionCommand(event);
}
