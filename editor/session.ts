import { createStore, type Store } from 'lamella/store';
import { kindOf } from './catalog/catalog.js';
import type { Kind } from './catalog/types.js';
import { type Box, isPositioned, type Point } from './geometry.js';
import type { LiveElement } from './mirror/live-nodes.js';
import type { Mirror } from './mirror/mirror.js';
import { applyEdit, type Edit } from './model/edits.js';
import { EmbeddedFiles } from './model/embedded.js';
import { byteLength, MAX_BYTES, MAX_EMBEDDED_BYTES } from './model/limits.js';
import { type ElementNode, type NodeId, type Page, section } from './model/nodes.js';
import { type EditorAction, type EditorState, reducer } from './model/reducer.js';
import { serializeNodes, serializePage } from './model/serialize.js';
import { pathTo } from './model/tree.js';

/** Room that is left in a page for the library, so that its download can be opened again. */
const RUNTIME_BYTES = 256 * 1024;

/** What the canvas draws during a drag. */
interface Hint {
  /** Where the dragged elements would land: the container, and the gap between its children. */
  readonly container?: Box;
  readonly gap?: Box;
  /** What the selection snaps to. A guide shows each line that it shares with one of these. */
  readonly targets?: readonly Box[];
  /** The rectangle that selects. */
  readonly band?: Box;
}

/** What the interface shows beside the page. It has no history. */
export interface UiState {
  /** The canvas's copy of the page, once its frame has loaded. */
  readonly mirror?: Mirror;
  readonly message?: { readonly text: string; readonly refusal: boolean };
  readonly hint?: Hint;
  /** The element whose text is being typed in. */
  readonly editing?: NodeId;
  /** Reads what has been typed there. The object is replaced at each change. */
  readonly typed?: { edit(): Edit | undefined };
  /** The scale of the canvas. Without one, the page fits the space. */
  readonly zoom?: number;
}

type UiAction = { type: 'show'; change: UiState };

/** What the parts of one editor share. */
export class Session {
  readonly store: Store<EditorState, EditorAction> = createStore(reducer);
  readonly ui: Store<UiState, UiAction> = createStore((state: UiState = {}, action: UiAction) => ({
    ...state,
    ...action.change,
  }));
  /** The data of the embedded files, for the page, its history and the clipboard. */
  readonly files: EmbeddedFiles = new EmbeddedFiles();
  /** The elements that were last cut or copied, and the panels of the tabs among them. */
  clipboard: Readonly<Record<'nodes' | 'panels', readonly ElementNode[]>> = { nodes: [], panels: [] };
  /** Turns a point in the window into one in the page, if it is over the canvas. The canvas sets it. */
  locate: (client: Point) => Point | undefined = () => undefined;
  /** Keeps the text that is being typed on the canvas, if any. */
  stopEditing: () => unknown = () => undefined;

  #written?: { readonly page: Page; readonly html: string };

  /** The page as HTML: the text that it came from if it has not been edited. */
  get html(): string {
    const { page } = this.state;
    if (this.#written?.page !== page) this.#written = { page, html: this.#toHtml(page) };
    return this.#written.html;
  }

  /** The same, with the words that are being typed on the canvas. */
  get shownHtml(): string {
    const edit = this.ui.getState().typed?.edit();
    return edit ? this.#toHtml(applyEdit(this.state.page, edit)) : this.html;
  }

  get state(): EditorState {
    return this.store.getState();
  }

  get mirror(): Mirror | undefined {
    return this.ui.getState().mirror;
  }

  get body(): ElementNode {
    return section(this.state.page, 'body');
  }

  /** The selected elements, in the order in which they were picked. The page itself counts as none. */
  get selection(): ElementNode[] {
    return this.state.selection.flatMap((id) => this.path(id).at(-1) ?? []);
  }

  /** The element that was selected last. */
  get selected(): ElementNode | undefined {
    return this.path(this.state.selection.at(-1)).at(-1);
  }

  /** The elements from the body down to this one. */
  path(id: NodeId | undefined): ElementNode[] {
    const path = pathTo(this.state.page.root, id).slice(2);
    return path[0] === this.body ? path : [];
  }

  parent(node: ElementNode | undefined): ElementNode | undefined {
    return this.path(node?.id).at(-2);
  }

  live(node: ElementNode | undefined): LiveElement | undefined {
    return this.mirror?.live(node?.id);
  }

  /** What this element allows, as it now stands on the canvas. */
  kind(node: ElementNode): Kind {
    return kindOf(node.tag, node.tag !== 'body' && isPositioned(this.live(node)));
  }

  /** Selects these elements and no others. One that is inside another of them goes with that one. */
  select(nodes: ElementNode | readonly ElementNode[] | undefined): void {
    const wanted = new Set([nodes ?? []].flat().map(({ id }) => id));
    wanted.delete(this.body.id);
    const ids = [...wanted].filter((id) => this.path(id).find((each) => wanted.has(each.id))?.id === id);
    this.store.dispatch({ type: 'select', ids });
  }

  /** Starts afresh with this page, and no history. */
  reset(page: Page): void {
    this.stopEditing();
    this.store.dispatch({ type: 'reset', page });
    this.files.keepOnly(serializeNodes([page.root, ...this.clipboard.nodes, ...this.clipboard.panels]));
  }

  /** Changes the page as part of a step that `commit` ends. Unlike `select`, selecting here leaves the step open. */
  draft(edit: Edit, select?: readonly NodeId[]): void {
    this.store.dispatch({ type: 'draft', edit, select });
  }

  commit(): void {
    this.store.dispatch({ type: 'commit' });
  }

  /** Drops the changes of the open step. */
  cancel(): void {
    this.store.dispatch({ type: 'cancel' });
  }

  /** Changes the page in a step of its own. */
  edit(edit: Edit): void {
    this.commit();
    this.draft(edit);
    this.commit();
  }

  show(change: UiState): void {
    this.ui.dispatch({ type: 'show', change });
  }

  /** Tells screen readers what has just happened. */
  announce(text: string): void {
    this.show({ message: { text, refusal: false } });
  }

  /** Tells everyone why something was not done as asked. */
  refuse(text: string): void {
    this.show({ message: { text, refusal: true } });
  }

  /** Whether the page and its embedded files can grow by this many bytes and still be opened again. Says so if not. */
  hasRoom(bytes: number, embeddedBytes: number = 0): boolean {
    const markup = serializePage(this.state.page);
    const fits = byteLength(markup) + bytes <= MAX_BYTES - RUNTIME_BYTES;
    const filesFit = this.files.sizeIn(markup) + embeddedBytes <= MAX_EMBEDDED_BYTES;
    if (!fits) this.refuse('That would take the page over its limit of 5 MB.');
    else if (!filesFit) this.refuse('That would take the page’s embedded files over their limit of 150 MB.');
    return fits && filesFit;
  }

  #toHtml(page: Page): string {
    return page.source ?? this.files.restore(serializePage(page));
  }
}
