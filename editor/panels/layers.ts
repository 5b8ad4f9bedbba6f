import { appStore, html, nothing, tag, uiElement, uiEvent } from 'lamella';
import type { TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

import { kindOf } from '../catalog/catalog.js';
import { nest, reorder, unnest } from '../commands/arrange.js';
import { type Command, selectionCommand } from '../commands/keys.js';
import { childrenOf, extend, family, toggle } from '../commands/selection.js';
import type { Point } from '../geometry.js';
import { capture, drag } from '../gestures/drag.js';
import { captionOf } from '../model/caption.js';
import type { ElementNode, NodeId } from '../model/nodes.js';
import { icon } from '../ui/icons.js';
import { Panel } from '../ui/panel.js';
import { shared } from '../ui/styles.js';
import { symbol } from '../ui/symbol.js';
import { styles } from './layers-styles.js';
import { RowWindow } from './row-window.js';

interface Row {
  node: ElementNode;
  level: number;
  position: number;
  of: number;
  /** `undefined` for an element with nothing in it. */
  expanded?: boolean;
}

const WITH_ALT: Readonly<Record<string, Command>> = {
  ArrowUp: (session) => reorder(session, -1),
  ArrowDown: (session) => reorder(session, 1),
  ArrowRight: nest,
  ArrowLeft: unnest,
};

/**
 * The page's elements as a tree. The focus stays on the tree, whose rows come and go.
 * @internal
 */
@tag('lm-editor-layers')
export class Layers extends Panel {
  static styles = [shared, styles];

  @uiElement('[role="tree"]') accessor tree!: HTMLElement;

  readonly #window = new RowWindow(this);
  readonly #expanded = new Set<NodeId>();
  #rows: Row[] = [];
  /** The selection and the outline as last drawn. A change of either brings the selection into view. */
  #current = '';
  /** The row that the keys start from. It is the last selected one, until Ctrl or ⌘ moves it alone. */
  #cursor?: NodeId;
  /** The row that was just added or taken out, where the cursor stays. */
  #toggled?: NodeId;
  /** A drag ends in a click, which must not undo what it selected. */
  #dragged = false;

  connectedCallback(): void {
    super.connectedCallback();
    this.follow(
      this.session.store,
      ({ outline }) => outline,
      ({ selection }) => selection,
    );
    this.follow(appStore, ({ app }) => app.registeredComponents);
  }

  @uiEvent('[role="tree"]', 'keydown')
  protected onKey(event: KeyboardEvent): void {
    const command = event.altKey ? WITH_ALT[event.key] : (selectionCommand(event) ?? this.#navigation(event));
    if (!command) return;
    event.preventDefault();
    command(this.session);
  }

  /** A drag across rows selects them. A finger's scrolls. */
  @uiEvent('[role="tree"]', 'pointerdown')
  protected onPress(down: PointerEvent): void {
    this.#dragged = false;
    if (down.button !== 0 || down.pointerType === 'touch') return;
    const { session, signal } = this;
    const [before, first] = [session.selection, this.#window.indexAt(down.clientY)];
    const move = ({ y }: Point): void => {
      const last = this.#window.indexAt(y);
      if (last === first && !this.#dragged) return;
      this.#dragged = true;
      capture(this.tree, down);
      const nodes = this.#rows
        .slice(Math.min(first, last), Math.max(first, last) + 1)
        .map(({ node }) => node);
      session.select([...(down.shiftKey ? before : []), ...(last < first ? nodes.reverse() : nodes)]);
    };
    void drag(
      session,
      down,
      { move, cancel: () => session.select(before) },
      { signal, locate: (event) => event },
    );
  }

  protected render(): TemplateResult {
    const { body, state } = this.session;
    const selected = new Set(state.selection.length > 0 ? state.selection : [body.id]);
    const current = `${state.selection} ${state.outline}`;
    const isNew = current !== this.#current;
    this.#current = current;
    for (const each of isNew ? selected : []) {
      for (const { id } of this.session.path(each).slice(0, -1)) this.#expanded.add(id);
    }
    this.#rows = this.#rowsOf([body], 1);
    if (isNew) this.#point(this.#toggled ?? [...selected].at(-1));
    this.#toggled = undefined;

    const { drawn, before, after } = this.#window.slice(this.#rows);
    return html`<div
      role="tree"
      aria-label="Layers"
      aria-multiselectable="true"
      tabindex="0"
      aria-activedescendant=${drawn.some(({ node }) => node.id === this.#cursor) ? `row-${this.#cursor}` : nothing}
      .style=${`--before: ${before}; --after: ${after}`}
    >
      ${repeat(
        drawn,
        ({ node }) => node.id,
        (row) => this.#row(row, selected.has(row.node.id)),
      )}
    </div>`;
  }

  #rowsOf(siblings: readonly ElementNode[], level: number): Row[] {
    return siblings.flatMap((node, index) => {
      const children = childrenOf(node);
      const expanded = children.length > 0 ? level === 1 || this.#expanded.has(node.id) : undefined;
      const row = { node, level, expanded, position: index + 1, of: siblings.length };
      return expanded ? [row, ...this.#rowsOf(children, level + 1)] : [row];
    });
  }

  #row({ node, level, expanded, position, of }: Row, isSelected: boolean): TemplateResult {
    const kind = kindOf(node.tag);
    const canFold = expanded !== undefined && level > 1;
    return html`<div
      role="treeitem"
      id="row-${node.id}"
      class=${node.id === this.#cursor ? 'cursor' : ''}
      aria-level=${level}
      aria-posinset=${position}
      aria-setsize=${of}
      aria-expanded=${expanded ?? nothing}
      aria-selected=${isSelected}
      .style=${`--level: ${level}`}
      @click=${(event: MouseEvent) => this.#onClick(node, event)}
    >
      <span class="twisty" @click=${() => this.#expand(node, !expanded)}
        >${canFold ? icon('chevron') : nothing}</span
      >
      ${symbol(kind)} ${kind.name} <span class="clipped">${level > 1 ? captionOf(node) : nothing}</span>
    </div>`;
  }

  #expand({ id }: ElementNode, expanded: boolean): void {
    if (expanded) this.#expanded.add(id);
    else this.#expanded.delete(id);
    this.requestUpdate();
  }

  #onClick(node: ElementNode, { shiftKey, ctrlKey, metaKey, detail }: MouseEvent): void {
    if (this.#dragged && detail > 0) return;
    if (shiftKey || ctrlKey || metaKey) this.#toggle(node);
    else this.#select(node);
  }

  #select(node: ElementNode): void {
    this.session.select(node);
    this.#point(node.id);
  }

  #toggle(node: ElementNode): void {
    this.#toggled = node.id;
    toggle(this.session, node);
    this.#point(node.id);
  }

  /** Puts the cursor on a row, and that in view. */
  #point(id: NodeId | undefined): void {
    this.#cursor = id;
    this.#window.show(this.#rows.findIndex(({ node }) => node.id === id));
    this.requestUpdate();
  }

  #navigation({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): Command | undefined {
    const index = this.#rows.findIndex(({ node }) => node.id === this.#cursor);
    const row = this.#rows[index];
    if (!row) return undefined;
    if (key === ' ') return () => this.#toggle(row.node);
    if (shiftKey && this.session.selected && (key === 'ArrowUp' || key === 'ArrowDown')) {
      return (session) =>
        extend(session, family(session, session.selected)[key === 'ArrowUp' ? 'previous' : 'next']);
    }
    if (key === 'ArrowRight' && row.expanded === false) return () => this.#expand(row.node, true);
    if (key === 'ArrowLeft' && row.expanded && index > 0) return () => this.#expand(row.node, false);
    const parent = this.#rows.findLastIndex(({ level }, i) => i < index && level < row.level);
    const inside = row.expanded ? index + 1 : index;
    const end = this.#rows.length - 1;
    const to = {
      ArrowUp: index - 1,
      ArrowDown: index + 1,
      ArrowLeft: parent,
      ArrowRight: inside,
      Home: 0,
      End: end,
    }[key];
    if (to === undefined) return undefined;
    const { node } = this.#rows[to] ?? row;
    return () => (ctrlKey || metaKey ? this.#point(node.id) : this.#select(node));
  }
}
