import { appStore, css, html, nothing, tag, uiElement, uiEvent } from 'lamella';
import type { TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { kindOf } from '../catalog/catalog.js';
import { childrenOf, nest, reorder, unnest } from '../commands/arrange.js';
import { type Command, selectionCommand } from '../commands/keys.js';
import type { ElementNode, NodeId } from '../model/nodes.js';
import { icon } from '../ui/icons.js';
import { Panel } from '../ui/panel.js';
import { shared } from '../ui/styles.js';
import { symbol } from '../ui/symbol.js';
import { captionOf } from './caption.js';

interface Row {
  node: ElementNode;
  level: number;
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
  static styles = [
    shared,
    css`
      [role='tree'] {
        padding: 6px;
        outline: none;
      }
      [role='treeitem'] {
        display: flex;
        align-items: center;
        gap: 6px;
        height: var(--control);
        padding-inline: calc(min(var(--level) - 1, 8) * 12px) 6px;
        border-radius: 7px;
        white-space: nowrap;
        cursor: default;
        user-select: none;
        -webkit-user-select: none;
      }
      [role='treeitem']:hover {
        background: var(--hover);
      }
      [role='treeitem'][aria-selected='true'] {
        background: var(--tint);
        outline: 1px solid transparent;
        font-weight: 600;
      }
      :focus-visible > [aria-selected='true'] {
        outline: 2px solid var(--accent);
        outline-offset: -2px;
      }
      .twisty {
        display: grid;
        flex: none;
        place-items: center;
        width: 20px;
        height: 100%;
        margin-inline-end: -4px;
        color: var(--muted);
      }
      [aria-expanded='true'] .twisty {
        rotate: 90deg;
      }
      .symbol {
        font-size: 9px;
      }
      .clipped {
        color: var(--muted);
        font-weight: 400;
      }
    `,
  ];

  @uiElement('[aria-selected="true"]') accessor current!: HTMLElement | null;

  readonly #expanded = new Set<NodeId>();
  #rows: Row[] = [];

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
    for (const { id } of this.session.path(selected).slice(0, -1)) this.#expanded.add(id);
    const rowsOf = (node: ElementNode, level: number): Row[] => {
      const children = childrenOf(node);
      const expanded = children.length > 0 ? node === body || this.#expanded.has(node.id) : undefined;
      return [
        { node, level, expanded },
        ...(expanded ? children.flatMap((child) => rowsOf(child, level + 1)) : []),
      ];
    };
    this.#rows = rowsOf(body, 1);
    const guarded = (row: Row): unknown => {
      const isSelected = row.node.id === selected;
      return guard([row.node, row.level, row.expanded, isSelected, kindOf(row.node.tag).name], () =>
        this.#row(row, isSelected),
      );
    };
    return html`<div role="tree" aria-label="Layers" tabindex="0" aria-activedescendant="row-${selected}">
      ${repeat(this.#rows, ({ node }) => node.id, guarded)}
    </div>`;
  }

  protected updated(changed: Map<PropertyKey, unknown>): void {
    super.updated(changed);
    // Only the panel scrolls. `scrollIntoView` would also move the host page, away from the canvas.
    const [panel, row] = [this.parentElement, this.current];
    if (!panel || !row) return;
    const lowest = row.offsetTop + row.offsetHeight - panel.clientHeight;
    panel.scrollTop = Math.min(Math.max(panel.scrollTop, lowest), row.offsetTop);
  }

  #row({ node, level, expanded }: Row, isSelected: boolean): TemplateResult {
    const kind = kindOf(node.tag);
    const canFold = expanded !== undefined && level > 1;
    return html`<div
      role="treeitem"
      id="row-${node.id}"
      aria-level=${level}
      aria-expanded=${expanded ?? nothing}
      aria-selected=${isSelected}
      style=${styleMap({ '--level': level })}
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
