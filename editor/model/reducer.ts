import { applyEdit, changesOutline, type Edit } from './edits.js';
import { elementsIn, isElement, type NodeId, type Page, type PageNode } from './nodes.js';
import { parseBody } from './parse.js';

/** How many steps can be undone. */
const HISTORY_LENGTH = 500;

interface Step {
  readonly page: Page;
  /** In the order in which they were picked. None is inside another. */
  readonly selection: readonly NodeId[];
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
  | { type: 'draft'; edit: Edit; select?: readonly NodeId[] }
  | { type: 'commit' | 'cancel' | 'undo' | 'redo' }
  | { type: 'select'; ids: readonly NodeId[] }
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

function show(state: EditorState, { page, selection }: Step): EditorState {
  const present = new Set(elementsIn(page.root).map(({ id }) => id));
  const kept = selection.every((id) => present.has(id))
    ? selection
    : selection.filter((id) => present.has(id));
  return { ...state, page, committed: page, selection: kept, outline: state.outline + 1 };
}

function commit(state: EditorState): EditorState {
  const { page, committed, selection } = state;
  if (page === committed) return state;
  if (isSame(page.root, committed.root)) return show(state, { page: committed, selection });
  const past = [...state.past.slice(1 - HISTORY_LENGTH), { page: committed, selection }];
  return { ...state, committed: page, past, future: [] };
}

function travel(state: EditorState, from: 'past' | 'future', to: 'past' | 'future'): EditorState {
  const step = state[from].at(-1);
  if (!step) return state;
  const left = { page: state.page, selection: state.selection };
  return { ...show(state, step), [from]: state[from].slice(0, -1), [to]: [...state[to], left] };
}

function start(page: Page, outline: number): EditorState {
  return { page, committed: page, selection: [], past: [], future: [], outline };
}

/** The reducer of the editor's store: the page, the selection and the history. */
export function reducer(state: EditorState = start(parseBody(''), 0), action: EditorAction): EditorState {
  switch (action.type) {
    case 'draft': {
      const page = applyEdit(state.page, action.edit);
      if (page === state.page) return state;
      const outline = state.outline + Number(changesOutline(action.edit));
      return { ...state, page, outline, selection: action.select ?? state.selection };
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
      return String(action.ids) === String(state.selection)
        ? state
        : { ...commit(state), selection: action.ids };
    case 'open':
      return show(commit({ ...commit(state), page: action.page }), { page: action.page, selection: [] });
    case 'reset':
      return start(action.page, state.outline + 1);
    default:
      return state;
  }
}
