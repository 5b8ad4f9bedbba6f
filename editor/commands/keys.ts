import type { Kind } from '../catalog/types.js';
import { readField } from '../catalog/values.js';
import type { Point } from '../geometry.js';
import type { Session } from '../session.js';
import { letterOf, shortcutOf } from '../ui/keyboard.js';
import { reorder } from './arrange.js';
import { copy, duplicate, paste } from './clipboard.js';
import { group, ungroup } from './group.js';
import { remove } from './remove.js';
import { announceSelection, childrenOf, extend, family, nameOf, selectAll } from './selection.js';
import { Snap } from './snap.js';
import { measureField, MEASURES, ROTATION_STEP, Transform } from './transform.js';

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
  if (page === session.state.page) session.announce(`Nothing to ${type}.`);
  else session.announce(type === 'undo' ? 'Undone.' : 'Redone.');
}

function cut(session: Session): void {
  copy(session);
  remove(session, true);
}

/** What a key does to the selection, on the canvas and in the layers. */
export function selectionCommand(event: KeyboardEvent): Command | undefined {
  if (event.key === 'Delete' || event.key === 'Backspace') return (session) => remove(session);
  if (event.shiftKey) return shortcutOf(event) === 'g' ? ungroup : undefined;
  const commands: Record<string, Command> = {
    a: selectAll,
    d: duplicate,
    c: copy,
    x: cut,
    v: paste,
    g: group,
  };
  return commands[shortcutOf(event)];
}

/** Changes each selected element and reads out the result, unless `objection` has one to any of them. */
function transformBy(
  session: Session,
  objection: (kind: Kind) => string | false,
  change: (transform: Transform) => void,
): void {
  const transforms = Transform.of(session);
  const refused = transforms.map(({ kind }) => objection(kind)).find(Boolean);
  if (refused) return session.refuse(refused);
  transforms.forEach(change);
  const [last, after] = [transforms.at(-1), session.selected];
  if (!last || !after) return;
  const changed = MEASURES.map((name) => measureField(last.kind, after, name))
    .filter((field) => readField(after, field) !== readField(last.node, field))
    .map((field) => `${field.label} ${readField(after, field)}`);
  const others = transforms.length > 1 ? [nameOf(session.selection)] : [];
  if (changed.length > 0) session.announce([...changed, ...others].join(', '));
}

function resize(session: Session, by: Point): void {
  const handleOf = ({ handles }: Kind): string | undefined =>
    (by.x ? ['e', 'w'] : ['s', 'n']).find((edge) => handles.includes(edge));
  transformBy(
    session,
    (kind) => !handleOf(kind) && `The ${by.x ? 'width' : 'height'} of ${kind.name} cannot be changed.`,
    (transform) => {
      const handle = handleOf(transform.kind) ?? '';
      transform.grow(handle, handle === 'e' || handle === 's' ? by : { x: -by.x, y: -by.y });
    },
  );
}

function move(session: Session, by: Point): void {
  if (session.selection.every((node) => !session.kind(node).axes)) return reorder(session, by.x + by.y);
  const axis = by.x ? 'x' : 'y';
  transformBy(
    session,
    ({ name, axes }) =>
      !!axes && !axes.includes(axis) && `${name} moves only ${by.x ? 'up and down' : 'sideways'}.`,
    (transform) => transform.step(by),
  );
}

function arrow(session: Session, { x, y }: Point, { shiftKey, altKey }: KeyboardEvent): void {
  (altKey ? resize : move)(session, shiftKey ? { x: x * 10, y: y * 10 } : { x, y });
}

/** Moves the selection, or with Alt its far edge, to the next line that a drag would snap to. */
function leap(session: Session, { x, y }: Point, { altKey }: KeyboardEvent): void {
  const snap = new Snap(session, altKey ? 'se' : undefined);
  const distance = snap.next(x ? 'x' : 'y', x + y);
  if (distance === undefined) return session.refuse('There is nothing to line up with in that direction.');
  (altKey ? resize : move)(session, x ? { x: distance, y } : { x, y: distance });
  session.show({ hint: { targets: snap.targets } });
}

function rotate(session: Session, by: number): void {
  transformBy(
    session,
    ({ name, rotatable }) => !rotatable && `${name} cannot be rotated.`,
    (transform) => transform.rotate(transform.start.rotate + by),
  );
}

function step(session: Session, to: 'previous' | 'next', adds: boolean = false): void {
  const near = family(session, session.selected);
  if (adds && session.selected) extend(session, near[to]);
  else session.select(near[to] ?? childrenOf(near.parent ?? session.body).at(to === 'next' ? 0 : -1));
  announceSelection(session);
}

function goOut(session: Session): void {
  if (!session.selected) return;
  session.select(session.parent(session.selected));
  announceSelection(session);
}

/** What a key does on the canvas. Moves are drafts, which the release of the key commits. */
export function canvasCommand(event: KeyboardEvent): Command | undefined {
  const [direction, isCommand] = [ARROWS[event.key], event.ctrlKey || event.metaKey];
  if (direction) {
    return (session) =>
      session.selected ? (isCommand ? leap : arrow)(session, direction, event) : step(session, 'next');
  }
  if (isCommand) return selectionCommand(event);
  if (letterOf(event) === 'r') {
    return (session) => rotate(session, event.shiftKey ? -ROTATION_STEP : ROTATION_STEP);
  }
  if (event.key === 'PageDown') return (session) => step(session, 'next', event.shiftKey);
  if (event.key === 'PageUp') return (session) => step(session, 'previous', event.shiftKey);
  return event.key === 'Escape' ? goOut : selectionCommand(event);
}
