import { measure } from '../geometry.js';
import { type ElementNode, isElement } from '../model/nodes.js';
import { foldOf } from '../model/wiring.js';
import type { Session } from '../session.js';
import { drawn } from './drawn.js';

/** How many milliseconds the second click of a double click may take. */
const DOUBLE_CLICK_TIME = 500;

/** What the editor uses of a `Stateful` element. */
export interface LiveState extends Element {
  readonly stateName: string;
  readonly stateGroup?: string;
  readonly entered: boolean;
  toggleState(force?: boolean): boolean;
}

function isStateful(live: Element | undefined): live is LiveState {
  return !!live && 'toggleState' in live;
}

/**
 * The element on the canvas, if it is one of the page's states. Every `Component` is stateful, so
 * only those count that have an id, or a label of their own such as a popup's.
 */
export function stateOf(session: Session, node: ElementNode): LiveState | undefined {
  const live: Element | undefined = session.live(node);
  if (!isStateful(live)) return undefined;
  return node.attributes.get('id') || !live.stateName.startsWith('UI-') ? live : undefined;
}

function startsEntered({ mirror }: Session, state: LiveState): boolean {
  const node = mirror?.nodeOf(state);
  return isElement(node) && node.attributes.has('entered');
}

/** Clicks do not reach the canvas, so selecting a tab stands in for pressing it. */
function showPanel(tab: Element): void {
  const panel = tab.ownerDocument.getElementById(tab.getAttribute('commandfor') ?? '') ?? undefined;
  if (isStateful(panel)) panel.toggleState(true);
}

/** Likewise for an accordion's question. It waits, since the answer that closes would move it from under a double click. */
function showAnswerSoon(session: Session, node: ElementNode): void {
  const [question] = foldOf(session.parent(node), node);
  if (question !== node) return;
  setTimeout(() => {
    const live = session.live(node);
    if (live && session.selected?.id === node.id) showPanel(live);
  }, DOUBLE_CLICK_TIME);
}

/** Makes a function that enters the states that hide the selection, and exits them when it has moved on. */
export function createRevealer(session: Session): () => Promise<void> {
  const revealed = new Set<LiveState>();
  return async () => {
    await drawn(session, session.selection);
    const { selection, selected } = session;
    // Among several, a popup stays shut, or it would cover the others.
    const path = session.path(selected?.id).slice(0, selection.length > 1 ? -1 : undefined);
    const states = path.flatMap((node) => stateOf(session, node) ?? []);
    for (const state of revealed) {
      if (states.includes(state)) continue;
      revealed.delete(state);
      // One of a group stays, or tabs would be left with none showing.
      if (state.isConnected && !state.stateGroup && !startsEntered(session, state)) state.toggleState(false);
    }
    const live = session.live(selected);
    if (live?.role === 'tab') showPanel(live);
    if (selected) showAnswerSoon(session, selected);
    if (measure(live)) return;
    for (const state of states) if (!state.entered && state.toggleState(true)) revealed.add(state);
  };
}
