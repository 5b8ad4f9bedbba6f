import { Component, html, nothing, tag, uiElement } from 'lamella';
import type { TemplateResult } from 'lit';
import { messageOf } from './messages.js';
import type { Version } from './storage/database.js';
import { KEPT_PAGES, type Work } from './storage/work.js';

const nameOf = ({ title }: Version): string => title || 'Untitled page';

/** The way back to the pages that were replaced, or that another tab has saved. */
@tag('recent-pages')
export class RecentPages extends Component {
  @uiElement('dialog') accessor dialog!: HTMLDialogElement;

  #work?: Work;
  #versions: Version[] = [];
  #problem = '';

  async show(work: Work): Promise<void> {
    this.#work = work;
    await this.#attempt(() => undefined);
    this.dialog.showModal();
  }

  /** The page's own styles apply. */
  protected createRenderRoot(): HTMLElement {
    return this;
  }

  protected render(): TemplateResult {
    const rows = this.#versions.map((version) => this.#row(version));
    return html`<dialog aria-labelledby="recent-title">
      <form method="dialog">
        <h2 id="recent-title">Recent pages</h2>
        <button>Close</button>
      </form>
      ${this.#problem ? html`<p class="unsaved" role="alert">${this.#problem}</p>` : nothing}
      ${
        rows.length > 0
          ? html`<ul>
              ${rows}
            </ul>`
          : html`<p>There are no other pages yet.</p>`
      }
      <p>
        This browser keeps the last ${KEPT_PAGES} pages that you replaced. Download those that you want for
        good.
      </p>
    </dialog>`;
  }

  #row(version: Version): TemplateResult {
    const time = new Date(version.time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'medium' });
    return html`<li>
      <button class="restore" @click=${() => this.#restore(version)}>
        <strong>${nameOf(version)}</strong> <span>${version.excerpt}</span> <time>${time}</time>
      </button>
      <button aria-label="Delete ${nameOf(version)}, ${time}" @click=${() => this.#delete(version)}>
        Delete
      </button>
    </li>`;
  }

  #restore(version: Version): Promise<void> {
    return this.#attempt(async () => {
      await this.#work?.restore(version);
      this.dialog.close();
      this.emit('restore');
    }, 'The page was not opened.');
  }

  async #delete(version: Version): Promise<void> {
    if (!confirm(`Delete “${nameOf(version)}” for good?`)) return;
    await this.#attempt(() => this.#work?.delete(version), 'The page was not deleted.');
    this.dialog.querySelector('button')?.focus();
  }

  /** Does something, and then shows the list as it has become. */
  async #attempt(work: () => unknown, outcome: string = ''): Promise<void> {
    this.#problem = '';
    try {
      await work();
    } catch (error) {
      this.#problem = `${outcome} ${messageOf(error)}`;
    }
    this.#versions = (await this.#work?.recent()) ?? [];
    this.requestUpdate();
    await this.updateComplete;
  }
}
