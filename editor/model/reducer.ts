import { applyEdit, changesOutline, type Edit } from './edits.js';
import { isElement, type NodeId, type Page, type PageNode } from './nodes.js';
import { parsePage } from './parse.js';
import { pathTo } from './tree.js';

/** How many steps can be undone. */
const HISTORY_LENGTH = 500;

interface Step {
  readonly page: Page;
  readonly selected: NodeId | null;
}

/** All that the editor's store holds. */
export interface EditorState extends Step {
  /** The page as of the last finished step. It differs from `page` during a drag or while a field is typed in. */
  readonly committed: Page;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** Counts changes of structure, text and ids, so that lists of elements can ignore all other edits. */
  readonly outline: number;
}

/** Any number of drafts make one step when committed, and none when cancelled. */
export type EditorAction =
  | { type: 'draft'; edit: Edit; select?: NodeId }
  | { type: 'commit' | 'cancel' | 'undo' | 'redo' }
  | { type: 'select'; id: NodeId | null }
  | { type: 'open' | 'reset'; page: Page };

/** Compares by content. Subtrees that an edit left alone are the same object, and cost nothing. */
function isSame(a: PageNode, b: PageNode | undefined): boolean {
  if (a === b) return true;
  if (!b || !isElement(a) || !isElement(b)) return !isElement(a) && !isElement(b) && a.data === b?.data;
  return (
    a.id === b.id &&
    a.attributes.size === b.attributes.size &&
    a.children.length === b.children.length &&
    [...a.attributes].every(([name, value]) => b.attributes.get(name) === value) &&
    a.children.every((child, index) => isSame(child, b.children[index]))
  );
}

function show(state: EditorState, { page, selected }: Step): EditorState {
  const kept = pathTo(page.root, selected).length > 0 ? selected : null;
  return { ...state, page, committed: page, selected: kept, outline: state.outline + 1 };
}

function commit(state: EditorState): EditorState {
  const { page, committed, selected } = state;
  if (page === committed) return state;
  if (isSame(page.root, committed.root)) return show(state, { page: committed, selected });
  const past = [...state.past.slice(1 - HISTORY_LENGTH), { page: committed, selected }];
  return { ...state, committed: page, past, future: [] };
}

function travel(state: EditorState, from: 'past' | 'future', to: 'past' | 'future'): EditorState {
  const step = state[from].at(-1);
  if (!step) return state;
  const left = { page: state.page, selected: state.selected };
  return { ...show(state, step), [from]: state[from].slice(0, -1), [to]: [...state[to], left] };
}

function start(page: Page, outline: number): EditorState {
  return { page, committed: page, selected: null, past: [], future: [], outline };
}

/** The reducer of the editor's store: the page, the selection and the history. */
export function reducer(state: EditorState = start(parsePage(''), 0), action: EditorAction): EditorState {
  switch (action.type) {
    case 'draft': {
      const page = applyEdit(state.page, action.edit);
      if (page === state.page) return state;
      const outline = state.outline + Number(changesOutline(action.edit));
      return { ...state, page, outline, selected: action.select ?? state.selected };
    }
    case 'commit':
      return commit(state);
    case 'cancel':
      return state.page === state.committed ? state : show(state, { ...state, page: state.committed });
    case 'undo':
      return travel(commit(state), 'past', 'future');
    case 'redo':
      return travel(commit(state), 'future', 'past');
    case 'select':
      return action.id === state.selected ? state : { ...commit(state), selected: action.id };
    case 'open':
      return show(commit({ ...commit(state), page: action.page }), { page: action.page, selected: null });
    case 'reset':
      return start(action.page, state.outline + 1);
    default:
      return state;
  }
}
