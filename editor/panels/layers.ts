import { appStore, html, nothing, tag, uiEvent } from 'lamella';
import type { TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

import { kindOf } from '../catalog/catalog.js';
import { childrenOf, nest, reorder, unnest } from '../commands/arrange.js';
import { type Command, selectionCommand } from '../commands/keys.js';
import type { ElementNode, NodeId } from '../model/nodes.js';
import { icon } from '../ui/icons.js';
import { Panel } from '../ui/panel.js';
import { shared } from '../ui/styles.js';
import { symbol } from '../ui/symbol.js';
import { captionOf } from './caption.js';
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

  readonly #window = new RowWindow(this);
  readonly #expanded = new Set<NodeId>();
  #rows: Row[] = [];
  /** The selection and the outline as last drawn. A change of either brings the selection into view. */
  #current = '';

  connectedCallback(): void {
    super.connectedCallback();
    this.follow(
      this.session.store,
      ({ outline }) => outline,
      ({ selected }) => selected,
    );
    this.follow(appStore, ({ app }) => app.registeredComponents);
  }

  @uiEvent('[role="tree"]', 'keydown')
  protected onKey(event: KeyboardEvent): void {
    const command = event.altKey
      ? WITH_ALT[event.key]
      : (selectionCommand(event) ?? this.#navigation(event.key));
    if (!command) return;
    event.preventDefault();
    command(this.session);
  }

  protected render(): TemplateResult {
    const { body, state } = this.session;
    const selected = state.selected ?? body.id;
    const current = `${selected} ${state.outline}`;
    if (current !== this.#current)
      for (const { id } of this.session.path(selected).slice(0, -1)) this.#expanded.add(id);
    this.#rows = this.#rowsOf([body], 1);
    if (current !== this.#current)
      this.#window.show(this.#rows.findIndex(({ node }) => node.id === selected));
    this.#current = current;

    const { drawn, before, after } = this.#window.slice(this.#rows);
    return html`<div
      role="tree"
      aria-label="Layers"
      tabindex="0"
      aria-activedescendant=${drawn.some(({ node }) => node.id === selected) ? `row-${selected}` : nothing}
      .style=${`--before: ${before}; --after: ${after}`}
    >
      ${repeat(
        drawn,
        ({ node }) => node.id,
        (row) => this.#row(row, row.node.id === selected),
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
      aria-level=${level}
      aria-posinset=${position}
      aria-setsize=${of}
      aria-expanded=${expanded ?? nothing}
      aria-selected=${isSelected}
      .style=${`--level: ${level}`}
      @click=${() => this.session.select(node)}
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

  #navigation(key: string): Command | undefined {
    const { state, body } = this.session;
    const index = this.#rows.findIndex(({ node }) => node.id === (state.selected ?? body.id));
    const row = this.#rows[index];
    if (!row) return undefined;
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
    return to === undefined ? undefined : (session) => session.select((this.#rows[to] ?? row).node);
  }
}
